// The walk that writes JSON. It cuts nothing: past its end it gives up, and a copy is written instead.
import { readProperty, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Bytes } from "../text/bytes.ts";
import { addKey, addNumber, addString } from "../text/json-tokens.ts";
import { type Paths, REDACTED } from "./redactor.ts";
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

export interface JsonWalk {
  out: Bytes;
  /** The length that `out` may reach. */
  end: number;
  rules: Rules;
}

type Parent = Container | undefined;

const COMMA = 0x2c;
/** What a key that is left out counts as, so that the limit bounds time too. */
const SKIPPED_SIZE = 4;

export const hasOverflowed = ({ out, end }: JsonWalk): boolean => out.length > end;

/** Writes text that needs no masking. */
export function writeText(walk: JsonWalk, text: string): void {
  if (walk.out.length + text.length > walk.end) walk.end = -1;
  else addString(walk.out, text);
}

/** Writes `,"name":value`, or nothing for a value that JSON leaves out. The rules know it as `key`. */
export function writeMember(
  walk: JsonWalk,
  name: string,
  key: string,
  value: unknown,
  paths: Paths,
  parent?: Container,
): void {
  const { out } = walk;
  const start = out.length;
  if (start + name.length > walk.end) walk.end = -1;
  else if (value !== undefined) {
    addKey(out, name);
    if (writeValue(walk, value, key, pathsBelow(walk.rules, paths, key), parent)) return;
  }
  out.length = start;
  walk.end -= SKIPPED_SIZE;
}

/** Writes each member of `object` after a comma. It throws if a proxy will not list its keys. */
export function writeMembers(
  walk: JsonWalk,
  object: Fields,
  paths: Paths,
  parent?: Container,
): void {
  // V8 reads `object[key]` fastest in a `for…in` loop of this very shape.
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    let value;
    try {
      value = object[key];
    } catch {
      value = UNREADABLE;
    }
    writeMember(walk, key, key, value, paths, parent);
    if (hasOverflowed(walk)) return;
  }
}

/** Writes the record's error, which is an object whatever becomes of it. */
export function writeError(walk: JsonWalk, error: object): void {
  const start = walk.out.length;
  writeValue(walk, error, "err", errorPaths(walk.rules), undefined);
  // The copy knows what to make of one that is masked or unreadable.
  if (walk.out.array[start] !== 0x7b) walk.end = -1;
}

/** Returns false for a value that JSON leaves out. */
function writeValue(
  walk: JsonWalk,
  value: unknown,
  key: string,
  paths: Paths | null,
  parent: Parent,
): boolean {
  const { out } = walk;
  if (!paths) addString(out, REDACTED);
  else if (typeof value === "string")
    writeText(walk, maskWithin(value, walk.end - out.length, walk.rules.redactor));
  else if (typeof value === "number") addNumber(out, value);
  else if (typeof value === "boolean") out.addText(value ? "true" : "false");
  else if (value === null) out.addText("null");
  else if (typeof value === "object" || typeof value === "function")
    return writeContainer(walk, value, key, paths, parent);
  else return value !== undefined && writeValue(walk, String(value), key, paths, parent);
  return true;
}

function writeContainer(
  walk: JsonWalk,
  value: object,
  key: string,
  paths: Paths,
  parent: Parent,
): boolean {
  const { out } = walk;
  const start = out.length;
  try {
    const simple = resolve(walk.rules, value, key, parent, walk.end - start);
    if (typeof simple !== "object" || simple === null)
      return writeValue(walk, simple, key, paths, parent);
    const isArray = Array.isArray(simple);
    if (isArray) writeItems(walk, simple, paths, enter(value, parent));
    else writeMembers(walk, simple as Fields, paths, enter(value, parent));
    // The opening bracket takes the place of the first comma.
    if (out.length === start) out.addByte(COMMA);
    out.array[start] = isArray ? 0x5b : 0x7b;
    out.addByte(isArray ? 0x5d : 0x7d);
  } catch {
    out.length = start;
    addString(out, UNREADABLE);
  }
  return true;
}

function writeItems(walk: JsonWalk, array: unknown[], paths: Paths, parent: Container): void {
  for (let index = 0; index < array.length && !hasOverflowed(walk); index++) {
    walk.out.addByte(COMMA);
    const below = pathsAt(walk.rules, paths, index);
    if (!writeValue(walk, readProperty(array, index), "", below, parent)) walk.out.addText("null");
  }
}
