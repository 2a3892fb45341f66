import type { Fields } from "../logger/types.ts";
import { byteLength, CUT, quote } from "./escape.ts";

/** A key's JSON: as an object's first or after a comma, and with the quote that opens a string. */
export interface Key {
  first: string;
  later: string;
  firstQuoted: string;
  laterQuoted: string;
  size: number;
  /** The reserved keys that it is known not to be among, which saves a look-up on each line. */
  freeOf: Set<string> | undefined;
}

// The same few keys come back on every line. Data can be keys too, so the cache is bounded.
const keyCache = new Map<string, Key>();

function createKey(name: string): Key {
  // `join` makes flat strings, which are quicker to copy into each line than concatenated ones.
  const spell = (before: string, after: string): string =>
    [before, quote(name), ":", after].join("");
  const later = spell(",", "");
  const key = {
    first: spell("{", ""),
    later,
    firstQuoted: spell("{", '"'),
    laterQuoted: spell(",", '"'),
    size: byteLength(later),
    freeOf: undefined,
  };
  if (keyCache.size >= 2000) keyCache.clear();
  if (name.length < 64) keyCache.set(name, key);
  return key;
}

export const keyFor = (name: string): Key => keyCache.get(name) ?? createKey(name);

export function isAmong(key: string, sources: Fields[], from: number): boolean {
  for (let index = from; index < sources.length; index++) {
    const source = sources[index]!;
    if (key in source && Object.prototype.propertyIsEnumerable.call(source, key)) return true;
  }
  return false;
}

/** The member that stands for those of `sources` that are left out. */
export function marker(sources: Fields[]): string {
  let key = "...";
  while (isAmong(key, sources, 0)) key += ".";
  return `"${key}":"${CUT}"`;
}
