import { readProperty } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";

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

export const isPrimitive = (value: unknown): boolean =>
  typeof value === "object" ? value === null : typeof value !== "function";

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** An error's message, or anything else that was thrown as it is. */
export const errorMessage = (thrown: unknown): unknown =>
  isError(thrown) ? readProperty(thrown, "message") : thrown;

/** Adds an own property, under `__proto__` too. */
export function setMember(object: Record<string, unknown>, key: string, value: unknown): void {
  try {
    if (key !== "__proto__") return void (object[key] = value);
  } catch {
    // A frozen `Object.prototype` has that name.
  }
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Copied error data as an `Error`, whose properties stay enumerable. */
export const toError = (data: object): Error =>
  isError(data) ? data : (Object.setPrototypeOf({ ...data }, Error.prototype) as Error);

/** Anything can be thrown, and a record's `err` is always an error. */
export const asError = (thrown: unknown): Error =>
  isError(thrown)
    ? thrown
    : toError(
        typeof thrown === "string"
          ? { message: thrown }
          : { message: "Not an error", cause: thrown },
      );

/** Whether an error's `type` is its class. One of its own seldom looks like that. */
export const isClassName = (type: unknown): type is string =>
  typeof type === "string" && /^[A-Z][\w$]*$/.test(type);

export const classNameOf = (value: object): string =>
  (value as { constructor?: { name?: string } }).constructor?.name || tagOf(value);

/** Whether the fields will always read the same. An object or a `lazy` among them may change. */
export function hasOnlyPrimitives(fields: Fields | undefined): boolean {
  for (const key in fields) if (!isPrimitive(fields[key])) return false;
  return true;
}

export const isFunction = (input: unknown): boolean => typeof input === "function";

export const isObject = (input: unknown): input is object =>
  typeof input === "object" && input !== null;

/** An own property's value, for a look ahead of the record. It runs no getter, as the record would run that again. */
export function peekProperty(owner: unknown, key: string): unknown {
  try {
    return isObject(owner) && key in owner
      ? Object.getOwnPropertyDescriptor(owner, key)?.value
      : undefined;
  } catch {
    return undefined;
  }
}
