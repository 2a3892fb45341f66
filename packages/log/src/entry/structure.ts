import { UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { isObject } from "../settings/parse.ts";
import { isError, isPlainObject, readToJson } from "../values/kinds.ts";

/** Objects of fields, in which later ones win. They are not merged, which saves a copy. */
export type Sources = (Fields | undefined)[];

/** The place in `Sources` of the call's own fields, after the writer's, the context's and the scope's. */
export const CALLED = 3;

/** A call's fields and left-over arguments, sorted as structured formats need them. */
export interface Structure {
  sources: Sources;
  error: Error | undefined;
  /** Whether `error` is the `err` field of one of `sources`. */
  isErrorField: boolean;
  /** What joins the message. */
  words: unknown[];
  /** The whole message, if the call has no placeholder, word or error. */
  text: string | undefined;
}

/** An object that hides some of its keys behind `toJSON` does so as fields too. */
export function applyToJson(fields: Fields): unknown {
  const toJSON = readToJson(fields);
  try {
    return typeof toJSON === "function" ? toJSON.call(fields, "") : fields;
  } catch {
    return UNREADABLE;
  }
}

function readErr(fields: Fields | undefined): unknown {
  try {
    return fields?.err;
  } catch {
    return UNREADABLE;
  }
}

const NO_WORDS: unknown[] = [];

export function structure(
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
        if (sources[CALLED]) sources.push(fields as Fields);
        else sources[CALLED] = fields as Fields;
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

  // `{ err }` is how programs written for other loggers pass the error.
  let isErrorField = false;
  for (let index = sources.length - 1; index >= CALLED && !error; index--) {
    const field = readErr(sources[index]);
    if (field === undefined) continue;
    if (!isError(field)) break;
    error = field;
    isErrorField = true;
  }
  return { sources, error, isErrorField, words, text: undefined };
}

/** Whether `value` is an object literal that only holds fields. */
function isOnlyFields(value: unknown): value is Fields {
  try {
    if (
      !isObject(value) ||
      (value as Fields).err !== undefined ||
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
  return { sources, error: undefined, isErrorField: false, words: NO_WORDS, text };
}
