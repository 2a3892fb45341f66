import type { Fields } from "./types.ts";

/** Stands in for a value that threw when it was read. It omits the error, which may hold secrets. */
export const UNREADABLE = "[Unreadable]";

export function readProperty(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

/** A shallow copy in which `added` wins. It never throws. */
export function mergeFields(base: Fields | undefined, added: object): Fields {
  try {
    // V8 clones an object that is spread first, and takes ten times as long to add keys to such a clone.
    return base ? { __proto__: Object.prototype, ...base, ...added } : { ...added };
  } catch {
    try {
      const readable = Object.keys(added).map((key) => [key, readProperty(added, key)] as const);
      return { ...base, ...Object.fromEntries(readable) };
    } catch {
      return { ...base, fields: UNREADABLE };
    }
  }
}

/** The keys that `mergeFields` takes from `added`. It never throws, and runs no getter. */
export function listKeys(added: object): string[] {
  try {
    return Object.keys(Object(added));
  } catch {
    return ["fields"];
  }
}
