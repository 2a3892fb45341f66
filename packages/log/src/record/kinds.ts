import { readProperty, UNREADABLE } from "../logger/fields.ts";

/** Marks the results of `lazy` and `verbose`. The method under it gives their value. */
export const DEFERRED: unique symbol = Symbol.for("emitlog.deferred");

export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** The built-in kind of a value, such as `Map`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export function isError(value: unknown): value is Error {
  try {
    return typeof value === "object" && (value instanceof Error || tagOf(value) === "Error");
  } catch {
    return false;
  }
}

/** Whether `value` is an object literal of any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  try {
    const prototype = Object.getPrototypeOf(value) as object | null;
    return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
  } catch {
    return false;
  }
}

export function readToJson(value: { toJSON?: unknown }): unknown {
  try {
    return value.toJSON;
  } catch {
    return undefined;
  }
}

/** The value behind `lazy` or `verbose`, or else `value` itself. */
export function resolveDeferred(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  let resolve;
  try {
    resolve = (value as { [DEFERRED]?: unknown })[DEFERRED];
  } catch {
    return value;
  }
  try {
    // A mock that answers every read with a function does not claim the key.
    return typeof resolve === "function" && DEFERRED in value ? resolve.call(value) : value;
  } catch {
    return UNREADABLE;
  }
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** An error's message, or anything else that was thrown as it is. */
export const messageOf = (thrown: unknown): unknown =>
  isError(thrown) ? readProperty(thrown, "message") : thrown;
