// The walk that encodes JSON. It cuts nothing: past its end it gives up, and a copy is written instead.
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Paths } from "../redaction/redactor.ts";
import { REDACTED } from "../redaction/urls.ts";
import {
  bytes,
  OVERFLOW,
  putAscii,
  putBoolean,
  putKey,
  putNumber,
  putString,
} from "../text/json-bytes.ts";
import {
  type Container,
  enter,
  errorPaths,
  maskWithin,
  pathsAt,
  pathsBelow,
  resolve,
  type Rules,
} from "./rules.ts";
import type { Key } from "./simplify.ts";

export interface JsonWalk {
  rules: Rules;
  /** The last position that the line may reach. */
  end: number;
}

/** What a key that is left out counts as, so that the limit bounds time too. */
export const SKIPPED_SIZE = 4;

/** Puts `,"name":value`, or nothing for a value that JSON leaves out. The rules know it as `key`. */
export function putMember(
  walk: JsonWalk,
  start: number,
  name: string,
  key: string,
  value: unknown,
  paths: Paths,
  parent?: Container,
): number {
  if (value !== undefined) {
    const at = putKey(start, name);
    if (at > walk.end) return OVERFLOW;
    const end = putValue(walk, at, value, key, pathsBelow(walk.rules, paths, key), parent);
    if (end > at) return end;
  }
  walk.end -= SKIPPED_SIZE;
  return start;
}

/** Puts each member of `object` after a comma. It throws if a proxy will not list its keys. */
export function putMembers(
  walk: JsonWalk,
  at: number,
  object: Fields,
  paths: Paths,
  parent?: Container,
): number {
  // V8 reads `object[key]` fastest in a `for…in` loop of this very shape.
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (at > walk.end) return OVERFLOW;
    let value;
    try {
      value = object[key];
    } catch {
      value = UNREADABLE;
    }
    at = putMember(walk, at, key, key, value, paths, parent);
  }
  return at;
}

/** Puts the record's error. The copy knows what to make of one that is masked or unreadable. */
export function putError(walk: JsonWalk, start: number, name: string, error: Error): number {
  const at = putKey(start, name);
  if (at > walk.end) return OVERFLOW;
  const end = putValue(walk, at, error, "err", errorPaths(walk.rules));
  return bytes[at] === 0x7b ? end : OVERFLOW;
}

/** Puts nothing for a value that JSON leaves out. */
export function putValue(
  walk: JsonWalk,
  at: number,
  value: unknown,
  key: Key,
  paths: Paths | null,
  parent?: Container,
): number {
  if (!paths) return putString(at, REDACTED);
  if (typeof value === "string")
    return putString(at, maskWithin(value, walk.end - at, walk.rules.redactor));
  if (typeof value === "number") return putNumber(at, value);
  if (typeof value === "boolean") return putBoolean(at, value);
  return putOther(walk, at, value, key, paths, parent);
}

function putOther(
  walk: JsonWalk,
  start: number,
  value: unknown,
  key: Key,
  paths: Paths,
  parent?: Container,
): number {
  if (value === undefined) return start;
  if (value === null) return putAscii(start, "null");
  if (typeof value !== "object" && typeof value !== "function")
    return putValue(walk, start, String(value), key, paths);
  try {
    const simple = resolve(walk.rules, value, key, parent, walk.rules.limits.bytes - start);
    if (typeof simple !== "object" || simple === null)
      return putValue(walk, start, simple, key, paths);
    const isArray = Array.isArray(simple);
    const end = isArray
      ? putItems(walk, start, simple, paths, enter(value, parent))
      : putMembers(walk, start, simple as Fields, paths, enter(value, parent));
    if (end > walk.end) return OVERFLOW;
    // The opening bracket takes the place of the first comma.
    bytes[start] = isArray ? 0x5b : 0x7b;
    const last = Math.max(end, start + 1);
    bytes[last] = isArray ? 0x5d : 0x7d;
    return last + 1;
  } catch {
    return putString(start, UNREADABLE);
  }
}

function putItems(
  walk: JsonWalk,
  at: number,
  array: unknown[],
  paths: Paths,
  parent: Container,
): number {
  for (let index = 0; index < array.length; index++) {
    if (at > walk.end) return OVERFLOW;
    bytes[at++] = 0x2c;
    const end = putValue(
      walk,
      at,
      readProperty(array, index),
      index,
      pathsAt(walk.rules, paths, index),
      parent,
    );
    at = end > at ? end : putAscii(at, "null");
  }
  return at;
}
