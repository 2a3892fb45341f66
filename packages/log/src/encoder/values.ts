// The walk that writes bytes. It cuts nothing: where it cannot go on it gives up, and a copy is written instead.
import { isObject, isPrimitive } from "../common/kinds.ts";
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Paths } from "../records/masking/redactor.ts";
import {
  errorPaths,
  hasOwnMasks,
  maskText,
  pathsAt,
  pathsBelow,
  type Rules,
} from "../records/masking/rules.ts";
import { REDACTED } from "../records/masking/urls.ts";
import { type Container, type Key, MOVED, resolve } from "../records/values/simplify.ts";
import { bytes, OVERFLOW, putAscii, putBoolean, putNumber } from "./tokens.ts";

/** An object or an array whose members are being written. */
export interface OpenContainer extends Container {
  /** Where its first member starts. */
  start: number;
  /** Where its own key ends. */
  keyEnd: number;
}

/** How a format spells members. Each starts with a separator. */
export interface Syntax {
  putKey(at: number, key: string, parent: OpenContainer | undefined): number;
  putIndex(at: number, index: number, parent: OpenContainer): number;
  putText(at: number, text: string): number;
  /** Where the first member starts, of a container whose key ends at `keyEnd`. */
  open(keyEnd: number): number;
  /** Finishes a container whose members end at `end`. */
  close(container: OpenContainer, end: number, isArray: boolean): number;
  /** Makes the key whole again, of a container that gets another value after all. */
  abandon(keyEnd: number): void;
}

export interface Encoder {
  rules: Rules;
  syntax: Syntax;
  /** The last position that the line may reach. */
  end: number;
}

/** A skipped key counts as this many bytes, so that the size limit also bounds the time spent. */
export const SKIPPED_SIZE = 4;

/** Puts a value after its key. It puts nothing for one that JSON leaves out. */
export function putValue(
  encoder: Encoder,
  at: number,
  value: unknown,
  key: Key,
  paths: Paths | null,
  parent?: OpenContainer,
): number {
  // A rule's own mask is left to the copying walk.
  if (!paths) return hasOwnMasks(encoder.rules) ? OVERFLOW : encoder.syntax.putText(at, REDACTED);
  if (typeof value === "string")
    return encoder.syntax.putText(at, maskText(encoder.rules, value, encoder.end - at));
  if (typeof value === "number") return putNumber(at, value);
  if (typeof value === "boolean") return putBoolean(at, value);
  return putOther(encoder, at, value, key, paths, parent);
}

/** Puts a separator, `name` and the value, or nothing for a value that JSON leaves out. The rules know it as `key`. */
export function putMember(
  encoder: Encoder,
  start: number,
  name: string,
  key: string,
  value: unknown,
  paths: Paths,
  parent?: OpenContainer,
): number {
  if (value !== undefined) {
    const at = encoder.syntax.putKey(start, name, parent);
    if (at > encoder.end) return OVERFLOW;
    const end = putValue(encoder, at, value, key, pathsBelow(encoder.rules, paths, key), parent);
    if (end > at) return end;
  }
  encoder.end -= SKIPPED_SIZE;
  return start;
}

/** Puts each member of `object`. It throws if a proxy will not list its keys. */
export function putMembers(
  encoder: Encoder,
  at: number,
  object: Fields,
  paths: Paths,
  parent?: OpenContainer,
): number {
  // V8 reads `object[key]` fastest in a `for…in` loop of this very shape.
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (at > encoder.end) return OVERFLOW;
    let value;
    try {
      value = object[key];
    } catch {
      value = UNREADABLE;
    }
    at = putMember(encoder, at, key, key, value, paths, parent);
  }
  return at;
}

function putItems(
  encoder: Encoder,
  at: number,
  array: unknown[],
  paths: Paths,
  parent: OpenContainer,
): number {
  for (let index = 0; index < array.length; index++) {
    if (at > encoder.end) return OVERFLOW;
    at = encoder.syntax.putIndex(at, index, parent);
    if (at > encoder.end) return OVERFLOW;
    const below = pathsAt(encoder.rules, paths, index);
    const end = putValue(encoder, at, readProperty(array, index), index, below, parent);
    at = end > at ? end : putAscii(at, "null");
  }
  return at;
}

function putOther(
  encoder: Encoder,
  at: number,
  value: unknown,
  key: Key,
  paths: Paths,
  parent?: OpenContainer,
): number {
  if (value === undefined) return at;
  if (value === null) return putAscii(at, "null");
  if (isPrimitive(value)) return putValue(encoder, at, String(value), key, paths);
  const { rules, syntax } = encoder;
  try {
    const simple = resolve(value, { rules, key, paths, parent, room: rules.limits.bytes - at });
    // A `Moved` value is rare, so it is left to the copying walk.
    if (!isObject(simple))
      return simple === MOVED ? OVERFLOW : putValue(encoder, at, simple, key, paths);
    const depth = parent ? parent.depth + 1 : 1;
    const container = { value, depth, parent, start: syntax.open(at), keyEnd: at };
    const isArray = Array.isArray(simple);
    const end = isArray
      ? putItems(encoder, container.start, simple, paths, container)
      : putMembers(encoder, container.start, simple as Fields, paths, container);
    return end > encoder.end ? OVERFLOW : syntax.close(container, end, isArray);
  } catch {
    syntax.abandon(at);
    return syntax.putText(at, UNREADABLE);
  }
}

/** Puts the record's error. An error that is masked or unreadable is left to the copying walk. */
export function putError(encoder: Encoder, start: number, name: string, error: object): number {
  const at = encoder.syntax.putKey(start, name, undefined);
  if (at > encoder.end) return OVERFLOW;
  const end = putValue(encoder, at, error, "err", errorPaths(encoder.rules));
  // JSON has a brace there, and logfmt a dot before it.
  return bytes[at] === 0x7b || bytes[at - 1] === 0x2e ? end : OVERFLOW;
}
