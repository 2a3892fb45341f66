import type { Fields } from "../logger/types.ts";
import { CUT } from "../text/limit.ts";
import { resolveDeferred } from "./deferred.ts";
import { describeError } from "./error.ts";
import { classNameOf, isError, isPlainObject, readToJson } from "./kinds.ts";
import { kindOf, showUrl, summarize } from "./summary.ts";

/** No more items than a record could show, however many `items` holds. */
export function take<Item>(items: Iterable<Item>, bytes: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) > bytes / 2) break;
  return taken;
}

function fromEntries(entries: Iterable<[unknown, unknown]>, bytes: number): Fields {
  const object = Object.create(null) as Fields;
  for (const [index, [key, value]] of take(entries, bytes / 2).entries()) {
    let name = Object(key) === key ? `[${classNameOf(key as object)}]` : String(key);
    // Distinct keys such as 1 and "1" must stay distinct.
    while (name in object) name += `#${index}`;
    object[name] = value;
  }
  return object;
}

/** A Buffer or a typed array, or its size and first bytes if its numbers would not fit. */
function fromTypedArray(array: Uint8Array, room: number): unknown {
  // Brackets and the other keys of the record need room too.
  let left = room - 160 - array.length;
  for (let index = 0; index < array.length && left >= 0; index++) left -= `${array[index]}`.length;
  if (left >= 0 || array.length <= 16)
    return "toJSON" in array ? { type: "Buffer", data: [...array] } : [...array];
  const start = toHex(new Uint8Array(array.buffer, array.byteOffset, 16));
  return `[${classNameOf(array)}: ${array.byteLength} bytes] ${start} ${CUT}`;
}

export const toHex = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");

/** A member's key or an item's index. */
export type Key = string | number;

/** What `value` is in JSON: a primitive, an array, or an object whose own keys count. */
export function simplify(value: object, key: Key, bytes: number, honoursToJson = true): unknown {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isLiteral = prototype === Object.prototype || prototype === Array.prototype;
  if (!isLiteral) {
    const resolved = resolveDeferred(value);
    if (resolved !== value)
      return Object(resolved) === resolved ? simplify(resolved as object, key, bytes) : resolved;
    if (isError(value)) return describeError(value);
    // A Buffer's own `toJSON` would copy all of it first, and a URL's would show its password.
    if (ArrayBuffer.isView(value) && "length" in value)
      return fromTypedArray(value as Uint8Array, bytes);
    const url = showUrl(value);
    if (url) return url;
  }

  const toJSON = honoursToJson && readToJson(value);
  if (typeof toJSON === "function") {
    const result: unknown = toJSON.call(value, `${key}`);
    return Object(result) === result ? simplify(result as object, key, bytes, false) : result;
  }
  if (isLiteral || Array.isArray(value)) return value;
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;

  const tag = kindOf(value);
  if (tag === "Set") return take(value as Set<unknown>, bytes);
  if (/^(Map|Headers|URLSearchParams|FormData)$/.test(tag))
    return fromEntries(value as Map<unknown, unknown>, bytes);
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return unbox(value);
  if (tag === "RegExp" || tag === "Date")
    return (toJSON === false && (value as Date).toJSON?.()) || String(value as RegExp);
  return (!isPlainObject(value) && summarize(value)) || value;
}

function unbox(value: object): unknown {
  const primitive: unknown = value.valueOf();
  return Object(primitive) === primitive ? value : primitive;
}
