import { hasOwn } from "../../logger/built-ins.ts";
import { tagOf } from "../../common/kinds.ts";

/** Called once, with the error if there was a failure, and otherwise with the result. */
export type Finish = (hasFailed: boolean, value: unknown) => void;

const ignore = (): void => {};

/** Whether `promise` has the `then` of some realm's `Promise`, and not one of its class's. */
function hasNativeThen(promise: object): boolean {
  let owner = promise;
  while (!hasOwn(owner, "then")) owner = Object.getPrototypeOf(owner) as object;
  return Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag)?.value === "Promise";
}

/**
 * Calls `finish` when `value` settles, if that can be known, and returns whether it is a promise.
 * Other thenables are left alone: calling `then` on a query builder would run its query.
 */
export function watchPromise(value: unknown, finish: Finish): boolean {
  if (typeof value !== "object" || value === null) return false;
  let isPromise = false;
  try {
    isPromise = value instanceof Promise || tagOf(value) === "Promise";
    if (isPromise)
      (hasNativeThen(value) ? watchNative : watchOnceUsed)(value as Promise<unknown>, finish);
  } catch {
    // Better no record than a wrong one.
  }
  return isPromise;
}

function watchNative(promise: Promise<unknown>, finish: Finish): void {
  // Watching counts as handling a rejection, so `echo` is rejected in the promise's place.
  const echo = promise.then(
    (result) => finish(false, result),
    (error: unknown) => {
      finish(true, error);
      throw error;
    },
  );
  // `then`, `catch`, `finally` and `await` all read `constructor`. Noticing that read is what lets a
  // wrapper return the very promise.
  const onHandled = (): void => void echo.then(undefined, ignore);
  // Better a rejection that only our record tells of, than a crash over one that was handled.
  if (!whenRead(promise, ["constructor"], onHandled)) onHandled();
}

/** A class's own `then` may start work, such as reading a response, so it waits for the caller to ask. */
function watchOnceUsed(promise: Promise<unknown>, finish: Finish): void {
  whenRead(promise, ["then", "catch", "finally"], () => {
    try {
      promise.then(
        (result) => finish(false, result),
        (error: unknown) => finish(true, error),
      );
    } catch {
      // The caller's own call meets the same error.
    }
  });
}

/**
 * Calls `listener` at the first read of one of `keys`, and returns whether it can. The getters are on a
 * passing prototype: a `constructor` on the promise itself would make V8 slow down every promise.
 */
function whenRead(promise: object, keys: string[], listener: () => void): boolean {
  const prototype = Object.getPrototypeOf(promise) as object;
  let isRead = false;
  const getters = keys.map((key) => {
    const get = (): unknown => {
      Reflect.setPrototypeOf(promise, prototype);
      if (!isRead) {
        isRead = true;
        listener();
      }
      return Reflect.get(prototype, key, promise);
    };
    return [key, { get }];
  });
  return (
    !hasOwn(promise, keys[0]!) &&
    Reflect.setPrototypeOf(promise, Object.create(prototype, Object.fromEntries(getters)) as object)
  );
}
