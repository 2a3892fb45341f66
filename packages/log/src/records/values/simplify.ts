// The one place that decides what a value is. Both walks ask it.
import {
  classNameOf,
  INSPECT,
  isError,
  isObject,
  isPlainObject,
  isPrimitive,
  readToJson,
  tagOf,
} from "../../common/kinds.ts";
import { CUT } from "../../common/limit.ts";
import type { Fields } from "../../logger/types.ts";
import { describeError } from "../errors/describe.ts";
import { mayQuoteInput } from "../errors/quoted-input.ts";
import type { Paths } from "../masking/redactor.ts";
import { maskByName, Moved, pathsBelow, type Rules, withMaskedHeaders } from "../masking/rules.ts";
import { REDACTED } from "../masking/urls.ts";
import { resolveDeferred } from "./deferred.ts";
import { kindOf, showUrl, summarize } from "./summary.ts";

/** No more items than a record could show, however many `items` holds. */
function take<Item>(items: Iterable<Item>, bytes: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) > bytes / 2) break;
  return taken;
}

function fromEntries(entries: Iterable<[unknown, unknown]>, { rules, paths, room }: Place): Fields {
  const object = Object.create(null) as Fields;
  const isQuery = kindOf(entries) === "URLSearchParams";
  for (const [index, [key, value]] of take(entries, room / 2).entries()) {
    const given = Object(key) === key ? `[${classNameOf(key as object)}]` : String(key);
    let name = given;
    // Repeated keys, and distinct ones such as 1 and "1", must stay distinct.
    while (name in object) name += `#${index}`;
    if (isQuery && !pathsBelow(rules, paths, `?${given}`)) object[name] = REDACTED;
    else object[name] = name === given ? value : new Moved(value, pathsBelow(rules, paths, given));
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

/** An object or an array that a walk is in. */
export interface Container {
  value: object;
  depth: number;
  parent: Container | undefined;
}

/** What a `Moved` counts as. */
export const MOVED: unique symbol = Symbol();

/** Where a walk has met a value. */
export interface Place {
  rules: Rules;
  key: Key;
  paths: Paths;
  parent: Container | undefined;
  /** The bytes that are left for it. */
  room: number;
}

/** What `value` is in JSON: a primitive, an array, or an object whose own keys count. */
function simplify(value: object, place: Place, honoursToJson = true): unknown {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isLiteral = prototype === Object.prototype || prototype === Array.prototype;
  if (!isLiteral) {
    if (prototype === Moved.prototype) return MOVED;
    const resolved = resolveDeferred(value);
    if (resolved !== value)
      return isPrimitive(resolved) ? resolved : simplify(resolved as object, place);
    if (isError(value))
      return withMaskedHeaders(place.rules, describeError(value, place.rules, place.paths));
    // A Buffer's own `toJSON` would copy all of it first, and a URL's would show its password.
    if (ArrayBuffer.isView(value) && "length" in value)
      return fromTypedArray(value as Uint8Array, place.room);
    const url = showUrl(value);
    if (url) return url;
  }

  const toJSON = honoursToJson && readToJson(value);
  if (typeof toJSON === "function") {
    const result: unknown = toJSON.call(value, `${place.key}`);
    return isPrimitive(result) ? result : simplify(result as object, place, false);
  }
  if (isLiteral || Array.isArray(value))
    return withMaskedHeaders(place.rules, value, typeof place.key === "number");
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;

  const tag = kindOf(value);
  if (tag === "Set") return take(value as Set<unknown>, place.room);
  if (/^(Map|Headers|URLSearchParams|FormData)$/.test(tag))
    return fromEntries(value as Map<unknown, unknown>, place);
  if (/^(String|Number|Boolean|BigInt|Symbol)$/.test(tag)) return unbox(value);
  if (tag === "RegExp" || tag === "Date")
    return (toJSON === false && (value as Date).toJSON?.()) || String(value as RegExp);
  const mask = (key: string, detail: unknown): unknown =>
    maskByName(place.rules, place.paths, key, detail);
  return (!isPlainObject(value) && summarize(value, mask)) || value;
}

function unbox(value: object): unknown {
  const primitive: unknown = value.valueOf();
  return Object(primitive) === primitive ? value : primitive;
}

/** What an object or a function counts as: a primitive, `MOVED`, or an object or array to enter. It may throw. */
export function resolve(value: object, place: Place): unknown {
  const simple = simplify(value, place);
  const { parent } = place;
  if (!parent || !isObject(simple)) return simple;
  for (let outer: Container | undefined = parent; outer; outer = outer.parent) {
    if (outer.value === value || outer.value === simple) return "[Circular]";
  }
  return parent.depth < place.rules.limits.depth ? simple : CUT;
}

export const enter = (value: object, parent: Container | undefined): Container => ({
  value,
  depth: parent ? parent.depth + 1 : 1,
  parent,
});

/** Whether an inspector or a console could show parts of `value` that `simplify` passes over. */
export function isOpaque(value: object): boolean {
  if (Object.getOwnPropertySymbols(value).length) return true;
  if (ArrayBuffer.isView(value))
    return (
      !("length" in value) || value.byteLength > 4096 || Object.keys(value).length !== value.length
    );
  const tag = tagOf(value);
  const keyCount = Array.isArray(value) && value.length > 4096 ? -1 : Object.keys(value).length;
  if (/^(Date|RegExp|Set|Function)$/.test(tag)) return keyCount > 0;
  if (tag === "Map")
    return (
      keyCount > 0 ||
      take((value as Map<unknown, unknown>).keys(), 8192).some((key) => Object(key) === key)
    );
  if ("toJSON" in value || INSPECT in value) return true;
  if (Array.isArray(value)) return keyCount !== value.length;
  if (isError(value)) return mayQuoteInput(value);
  return tag !== "Object" || (!isPlainObject(value) && !!summarize(value));
}
