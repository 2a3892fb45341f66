import { tagOf } from "../values/kinds.ts";

/** Called once, with the error if there was a failure, and otherwise with the result. */
export type Finish = (hasFailed: boolean, value: unknown) => void;

const ignore = (): void => {};

/**
 * Calls `finish` when `value` settles, and returns whether it is a promise that could be watched.
 * Other thenables are left alone: calling `then` on a query builder would run its query.
 */
export function watchPromise(value: unknown, finish: Finish): boolean {
  if (typeof value !== "object" || value === null) return false;
  try {
    if (!(value instanceof Promise) && tagOf(value) !== "Promise") return false;
    // Watching counts as handling a rejection, so `echo` is rejected in the promise's place.
    const echo = Promise.prototype.then.call(
      value,
      (result) => finish(false, result),
      (error: unknown) => {
        finish(true, error);
        throw error;
      },
    );
    whenSubscribed(value, () => void Promise.prototype.then.call(echo, undefined, ignore));
    return true;
  } catch {
    return false;
  }
}

/**
 * `then`, `catch`, `finally` and `await` all read a promise's `constructor`. Noticing that read is
 * what lets a wrapper return the very promise, with whatever methods and class it has.
 */
function whenSubscribed(promise: object, listener: () => void): void {
  const isWatched =
    !Object.hasOwn(promise, "constructor") &&
    Reflect.defineProperty(promise, "constructor", {
      configurable: true,
      get(): unknown {
        Reflect.deleteProperty(promise, "constructor");
        listener();
        return (Object.getPrototypeOf(promise) as object).constructor;
      },
    });
  // Better a rejection that only our record tells of, than a crash over one that was handled.
  if (!isWatched) listener();
}
