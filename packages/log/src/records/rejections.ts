// The promise of a context's task. If it rejects, its error takes that context along.
import type { Context } from "../logger/shared.ts";
import { handleRejection, rememberFailure, rememberSharedFailure } from "./failures.ts";

/** A promise that a context's task has returned, until its caller first waits for it. */
interface Claim {
  /** Unset if the tasks of several contexts have returned it, as they do a cached promise. */
  context: Context | undefined;
  /** What the promise gets back as its prototype. */
  prototype: object;
  /** How many claims there had been before it. */
  serial: number;
}

type Handler = ((value: unknown) => unknown) | null | undefined;

const claims = /* @__PURE__ */ new WeakMap<object, Claim>();

/** `await` calls `then` only on a promise whose constructor is another than `Promise`. */
class ContextPromise extends Promise<unknown> {}

/** `await` reads `then` at once but calls it later, when another context may have the promise. So the read takes the claim. */
function readThen(this: object): unknown {
  const claim = claims.get(this);
  return function then(this: Promise<unknown>, onFulfilled: Handler, onRejected: Handler): unknown {
    if (!claim) return Promise.prototype.then.call(this, onFulfilled, onRejected);
    if (claims.get(this) === claim && Reflect.setPrototypeOf(this, claim.prototype))
      claims.delete(this);
    return Promise.prototype.then.call(this, onFulfilled, (thrown: unknown) => {
      const { context } = claim;
      if (context) rememberFailure(thrown, context);
      else rememberSharedFailure(thrown);
      if (typeof onRejected !== "function") throw thrown;
      return handleRejection(context && { thrown, context }, () => onRejected(thrown));
    });
  };
}

let claimCount = 0;

/** Read before a task runs, it tells the claims of the contexts within that task from those of other tasks. */
export const countClaims = (): number => claimCount;

let claimedPrototype: object | undefined;

/** Whether a promise with this prototype is a plain one. `timed` puts a getter for `constructor` in between. */
const isPlain = (prototype: object): boolean =>
  prototype === Promise.prototype ||
  (Object.getPrototypeOf(prototype) === Promise.prototype &&
    !!Object.getOwnPropertyDescriptor(prototype, "constructor")?.get);

/**
 * Has the error take `context` along, if `result` is a plain promise and rejects. A handler of our own would
 * mark a rejection as handled, and a derived promise would be unhandled where the task has handled its own.
 * So the promise has another prototype until its caller first waits for it.
 */
export function followRejection<Result>(
  context: Context,
  countBefore: number,
  result: Result,
): Result {
  if (!(result instanceof Promise)) return result;
  const earlier = claims.get(result);
  if (earlier && earlier.serial < countBefore) earlier.context = undefined;
  const prototype = Object.getPrototypeOf(result) as object;
  if (earlier || !isPlain(prototype)) return result;
  claimedPrototype ??= Object.defineProperty(ContextPromise.prototype, "then", {
    get: readThen,
    // A spy assigns to it.
    set(this: object, value: unknown) {
      Object.defineProperty(this, "then", { value, writable: true, configurable: true });
    },
  });
  if (Reflect.setPrototypeOf(result, claimedPrototype))
    claims.set(result, { context, prototype, serial: claimCount++ });
  return result;
}
