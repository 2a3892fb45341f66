// A call's arguments in a form that cannot change, for an entry that is formatted later.
import { isPrimitive } from "../../common/kinds.ts";
import { detach } from "../../common/limit.ts";
import type { Fields } from "../../logger/types.ts";

/** A kept string of up to this length is copied, as it may be a slice of a far longer one. */
const SHORT_TEXT = 4096;
/** A larger object may take less memory as a line, which is cut to fit. */
const MAX_KEYS = 64;

export const detachIfShort = (value: unknown): unknown =>
  typeof value === "string" && value.length < SHORT_TEXT ? detach(value) : value;

/** A copy that every format shows as it does `value`, if that is an object literal of a few primitives. It runs no getter. */
export function copyFlat(value: object): Fields | undefined {
  try {
    if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
    const keys = Object.getOwnPropertyNames(value);
    if (keys.length > MAX_KEYS || Object.getOwnPropertySymbols(value).length) return undefined;
    const copy: Fields = {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const { value: member, enumerable, get, set } = Object.getOwnPropertyDescriptor(value, key)!;
      if (key === "__proto__" || !enumerable || get || set) return;
      if (!isPrimitive(member) || member?.length >= SHORT_TEXT) return;
      copy[key] = detachIfShort(member);
    }
    return copy;
  } catch {
    // A proxy threw, or `Object.prototype` is frozen and has that key.
  }
}
