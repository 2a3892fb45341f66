// The walk of `json.ts` for logfmt: each leaf is ` dotted.key=value`.
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Paths } from "../redaction/redactor.ts";
import { REDACTED } from "../redaction/urls.ts";
import { bytes, OVERFLOW, putAscii, putString } from "../text/json-bytes.ts";
import { isLiteral } from "../text/logfmt.ts";
import { type JsonWalk, putValue, SKIPPED_SIZE } from "./json.ts";
import {
  type Container,
  enter,
  errorPaths,
  maskWithin,
  pathsAt,
  pathsBelow,
  resolve,
} from "./rules.ts";
import type { Key } from "./simplify.ts";

/** The most characters that are put here without a check of the room. The array has that much to spare. */
const SHORT = 96;

/** The keys of the containers that the walk is in, each with its dot. */
const prefix = /* @__PURE__ */ new Uint8Array(SHORT);
let prefixLength = 0;

/** Puts text that needs no quotes. Any other overflows. */
function putWord(at: number, text: string): number {
  const { length } = text;
  if (!length || length > SHORT) return OVERFLOW;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 0x22 ? code !== 0x21 : code === 0x3d || code === 0x5c || code > 0x7e)
      return OVERFLOW;
    bytes[at++] = code;
  }
  return at;
}

function putText(at: number, text: string): number {
  const end = putWord(at, text);
  if (end >= OVERFLOW) return putString(at, text);
  // Only these can start a literal, and the full test is slow.
  const first = bytes[at]!;
  const mayBe = first <= 0x39 || (text.length <= 5 && (first === 0x5b || first >= 0x66));
  return mayBe && isLiteral(text) ? putString(at, text) : end;
}

/** Puts nothing for a value that JSON leaves out, and overflows at a key that has to be changed. */
function putLeaves(
  walk: JsonWalk,
  start: number,
  name: string,
  key: Key,
  value: unknown,
  paths: Paths | null,
  parent?: Container,
): number {
  if (start > walk.end) return OVERFLOW;
  let at = start;
  bytes[at++] = 0x20;
  for (let index = 0; index < prefixLength; index++) bytes[at++] = prefix[index]!;
  at = putWord(at, name);
  if (at > walk.end) return OVERFLOW;
  bytes[at++] = 0x3d;

  if (!paths) return putText(at, REDACTED);
  if (typeof value === "string")
    return putText(at, maskWithin(value, walk.end - at, walk.rules.redactor));
  if (typeof value === "number" || typeof value === "boolean" || value === null)
    return putValue(walk, at, value, key, paths);
  if (value === undefined) return start;
  if (typeof value !== "object" && typeof value !== "function")
    return putLeaves(walk, start, name, key, String(value), paths);

  const outerLength = prefixLength;
  try {
    const simple = resolve(walk.rules, value, key, parent, walk.rules.limits.bytes - at);
    if (typeof simple !== "object" || simple === null)
      return putLeaves(walk, start, name, key, simple, paths);
    if (outerLength + name.length >= SHORT) return OVERFLOW;
    for (let index = 0; index < name.length; index++)
      prefix[prefixLength++] = name.charCodeAt(index);
    prefix[prefixLength++] = 0x2e;
    const isArray = Array.isArray(simple);
    const end = isArray
      ? putItems(walk, start, simple, paths, enter(value, parent))
      : putPairs(walk, start, simple as Fields, paths, enter(value, parent));
    prefixLength = outerLength;
    if (end > start) return end;
    return putAscii(putLeaves(walk, start, name, key, 0, paths) - 1, isArray ? "[]" : "{}");
  } catch {
    prefixLength = outerLength;
    return putLeaves(walk, start, name, key, UNREADABLE, paths);
  }
}

function putItems(
  walk: JsonWalk,
  at: number,
  array: unknown[],
  paths: Paths,
  parent: Container,
): number {
  for (let index = 0; index < array.length && at < OVERFLOW; index++) {
    const [name, below] = [`${index}`, pathsAt(walk.rules, paths, index)];
    const end = putLeaves(walk, at, name, index, readProperty(array, index), below, parent);
    at = end > at ? end : putLeaves(walk, at, name, index, null, below);
  }
  return at;
}

export function putPair(
  walk: JsonWalk,
  start: number,
  name: string,
  key: string,
  value: unknown,
  paths: Paths,
  parent?: Container,
): number {
  const end =
    value === undefined
      ? start
      : putLeaves(walk, start, name, key, value, pathsBelow(walk.rules, paths, key), parent);
  if (end === start) walk.end -= SKIPPED_SIZE;
  return end;
}

/** The loop of `putMembers` again: shared, its call could not be inlined for either syntax. */
export function putPairs(
  walk: JsonWalk,
  at: number,
  object: Fields,
  paths: Paths,
  parent?: Container,
): number {
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (at > walk.end) return OVERFLOW;
    let value;
    try {
      value = object[key];
    } catch {
      value = UNREADABLE;
    }
    at = putPair(walk, at, key, key, value, paths, parent);
  }
  return at;
}

/** The copy knows what to make of an error that is masked or unreadable. */
export function putErrorPairs(walk: JsonWalk, at: number, name: string, error: Error): number {
  const end = putLeaves(walk, at, name, "err", error, errorPaths(walk.rules));
  return bytes[at + name.length + 1] === 0x2e ? end : OVERFLOW;
}
