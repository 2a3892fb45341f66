import { UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Entry } from "./entry.ts";
import { isError, isPlainObject, readToJson } from "./kinds.ts";

/** An entry's left-over arguments, sorted as structured formats need them. */
export interface Structure {
  /** Objects of fields, in which later ones win. They are not merged, which saves a copy. */
  sources: Fields[];
  /** How many of `sources` came from elsewhere than the call. */
  inherited: number;
  error: Error | undefined;
  /** Whether `error` is the `err` field of one of `sources`. */
  isErrorField: boolean;
  /** What joins the message. */
  words: unknown[];
}

/** An object that hides some of its keys behind `toJSON` does so as fields too. */
function applyToJson(fields: Fields): unknown {
  const toJSON = readToJson(fields);
  try {
    return typeof toJSON === "function" ? toJSON.call(fields, "") : fields;
  } catch {
    return UNREADABLE;
  }
}

/** `push` would make room for 16 items, and most of these lists get one. */
function append<Item>(list: Item[], item: Item): Item[] {
  if (!list.length) return [item];
  list.push(item);
  return list;
}

function readErr(fields: Fields): unknown {
  try {
    return fields.err;
  } catch {
    return UNREADABLE;
  }
}

export function structure({ base, context, bound, rest }: Entry): Structure {
  let sources: Fields[] = base ? [base] : [];
  let words: unknown[] = [];
  let error: Error | undefined;
  if (context) sources = append(sources, context.fields);
  if (bound) sources = append(sources, bound);
  const inherited = sources.length;

  for (const value of rest) {
    if (isPlainObject(value)) {
      const fields = applyToJson(value);
      if (fields === value || isPlainObject(fields)) sources = append(sources, fields as Fields);
      else words = append(words, fields);
    } else if (!error && isError(value)) error = value;
    else words = append(words, value);
  }

  // `{ err }` is how programs written for other loggers pass the error.
  let isErrorField = false;
  for (let index = sources.length - 1; index >= inherited && !error; index--) {
    const field = readErr(sources[index]!);
    if (field === undefined) continue;
    if (!isError(field)) break;
    error = field;
    isErrorField = true;
  }
  return { sources, inherited, error, isErrorField, words };
}
