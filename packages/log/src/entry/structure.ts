import { UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { isError, isPlainObject, readToJson } from "../values/kinds.ts";

/** A call's fields and left-over arguments, sorted as structured formats need them. */
export interface Structure {
  /** Objects of fields, in which later ones win. They are not merged, which saves a copy. */
  sources: Fields[];
  /** How many of `sources` came from elsewhere than the call. */
  inherited: number;
  /** The one of `sources` that listeners can reach, and so change. */
  bound: Fields | undefined;
  /** The one of `sources` that wins, though the call's own come after it. */
  added: Fields | undefined;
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

/** Never changed: `append` replaces an empty list. */
const NONE: never[] = [];

export function structure(
  rest: unknown[],
  base?: Fields,
  context?: Fields,
  bound?: Fields,
  added?: Fields,
): Structure {
  let sources: Fields[] = base ? [base] : NONE;
  let words: unknown[] = NONE;
  let error: Error | undefined;
  if (context) sources = append(sources, context);
  if (bound) sources = append(sources, bound);
  if (added) sources = append(sources, added);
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
  return { sources, inherited, bound, added, error, isErrorField, words };
}
