import { isError, isObject, isPlainObject, readToJson } from "../common/kinds.ts";
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";

/** Objects of fields, in which later ones win. They are not merged, which saves a copy. */
export type Sources = (Fields | undefined)[];

/** The place in `Sources` of the call's own fields, after the writer's, the context's and the scope's. */
export const CALL_FIELDS = 3;

/** A call's fields and left-over arguments, sorted as structured formats need them. */
export interface Structure {
  sources: Sources;
  error: Error | undefined;
  /** The field of one of `sources` that `error` is, if it came as one. */
  errorKey: ErrorKey | undefined;
  /** What joins the message. */
  words: unknown[];
  /** The whole message, if the call has no placeholder, word or error. */
  text: string | undefined;
  /** The field that `text` is, in a call that has no other message. */
  textKey: string | undefined;
}

/** The keys under which programs written for other loggers pass the error. */
export type ErrorKey = "err" | "error";

/** An object that hides some of its keys behind `toJSON` does so as fields too. */
export function applyToJson(fields: Fields): unknown {
  const toJSON = readToJson(fields);
  try {
    return typeof toJSON === "function" ? toJSON.call(fields, "") : fields;
  } catch {
    return UNREADABLE;
  }
}

/** The call's own field `key`. */
function calledField(sources: Sources, key: string): unknown {
  for (let index = sources.length - 1; index >= CALL_FIELDS; index--) {
    const value = sources[index] && readProperty(sources[index]!, key);
    if (value !== undefined) return value;
  }
}

/** Makes the call's field `key` the record's error, if that has none yet. */
export function takeErrorField(structure: Structure, key: ErrorKey): void {
  const value = structure.error ? undefined : calledField(structure.sources, key);
  if (!isError(value)) return;
  structure.error = value;
  structure.errorKey = key;
}

/** Makes the call's field `msg` or `message` the record's message. */
export function takeTextField(structure: Structure): void {
  for (const key of ["msg", "message"]) {
    const value = calledField(structure.sources, key);
    if (typeof value !== "string" || value === UNREADABLE) continue;
    structure.text = value;
    structure.textKey = key;
    return;
  }
}

const NO_WORDS: unknown[] = [];

export function sortArguments(
  rest: unknown[],
  base?: Fields,
  context?: Fields,
  bound?: Fields,
): Structure {
  // The first `push` would make room for 16 more, so the call's first object has its place ready.
  const sources: Sources = [base, context, bound, undefined];
  let words = NO_WORDS;
  let error: Error | undefined;
  for (let index = 0; index < rest.length; index++) {
    let value = rest[index];
    if (isPlainObject(value)) {
      const fields = applyToJson(value);
      if (fields === value || isPlainObject(fields)) {
        if (sources[CALL_FIELDS]) sources.push(fields as Fields);
        else sources[CALL_FIELDS] = fields as Fields;
        continue;
      }
      value = fields;
    } else if (!error && isError(value)) {
      error = value;
      continue;
    }
    if (words === NO_WORDS) words = [value];
    else words.push(value);
  }
  return { sources, error, errorKey: undefined, words, text: undefined, textKey: undefined };
}

/** Whether `value` is an object literal that only holds fields. */
function isOnlyFields(value: unknown): value is Fields {
  try {
    if (
      !isObject(value) ||
      (value as Fields).err !== undefined ||
      (value as Fields).error !== undefined ||
      (value as Fields).toJSON !== undefined
    )
      return false;
    return Object.getPrototypeOf(value) === Object.prototype;
  } catch {
    return false;
  }
}

/** Most calls are a text and perhaps its fields. This gives their structure with no message parsed. */
export function structureSimpleCall(
  tokens: unknown[],
  base?: Fields,
  context?: Fields,
  bound?: Fields,
): Structure | undefined {
  const text = tokens[0];
  const called = tokens.length > 1 ? tokens[1] : undefined;
  if (typeof text !== "string" || tokens.length > 2 || text.includes("%")) return undefined;
  if (tokens.length > 1 && !isOnlyFields(called)) return undefined;
  const sources = [base, context, bound, called as Fields | undefined];
  return {
    sources,
    error: undefined,
    errorKey: undefined,
    words: NO_WORDS,
    text,
    textKey: undefined,
  };
}
