// An error that leaves a context takes it along, so that whoever logs the error gets its fields and its history.
import { isObject } from "../common/kinds.ts";
import { type Context, shared } from "../logger/shared.ts";

/** How many causes deep an error is looked into. */
const MAX_CAUSES = 4;

function isWithin(inner: Context | undefined, outer: Context): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return !!inner;
}

/** The innermost context that `thrown` has left. */
export function failedContext(thrown: unknown): Context | undefined {
  if (isObject(thrown)) return shared.failures?.get(thrown) ?? shared.failedContext;
  const last = shared.failedPrimitive;
  return last && last.thrown === thrown ? last.context : shared.failedContext;
}

/** Notes that `thrown` is leaving `context`. */
export function rememberFailure(thrown: unknown, context: Context): void {
  if (isWithin(failedContext(thrown), context)) return;
  if (isObject(thrown)) return void (shared.failures ??= new WeakMap()).set(thrown, context);
  // A primitive has no identity, so it counts only for a crash that follows at once.
  shared.failedPrimitive = { thrown, context };
  void Promise.resolve().then(() => (shared.failedPrimitive = undefined));
}

function findInArgument(failures: WeakMap<object, Context>, value: unknown): Context | undefined {
  try {
    for (let depth = 0; isObject(value) && depth <= MAX_CAUSES; depth++) {
      const context = failures.get(value);
      if (context) return context;
      // No getter is run, as the record would run it again.
      const key = "err" in value ? "err" : "error" in value ? "error" : "cause";
      value = key in value && Object.getOwnPropertyDescriptor(value, key)?.value;
    }
  } catch {
    // A proxy threw.
  }
}

/** The context of a call: the one that its error has left, unless another request is logging that error. */
export function contextOfCall(
  tokens: unknown[],
  current: Context | undefined,
): Context | undefined {
  const { failures } = shared;
  if (!failures) return current;
  for (let index = 0; index < tokens.length; index++) {
    const failed = findInArgument(failures, tokens[index]);
    if (failed && (!current || isWithin(failed, current))) return failed;
  }
  return current;
}

const contextsByPromise = /* @__PURE__ */ new WeakMap<object, Context>();

/**
 * What the promise of a context's task is until its caller first waits for it. A handler of our own would
 * mark a rejection as handled, and a derived promise would be unhandled where the task has handled its own.
 */
class ContextPromise extends Promise<unknown> {
  override then<Value, Other>(
    onFulfilled?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onRejected?: ((thrown: unknown) => Other | PromiseLike<Other>) | null,
  ): Promise<Value | Other> {
    const context = contextsByPromise.get(this);
    if (context) Reflect.setPrototypeOf(this, Promise.prototype);
    return super.then(onFulfilled, (thrown: unknown) => {
      if (context) rememberFailure(thrown, context);
      if (typeof onRejected === "function") return onRejected(thrown);
      throw thrown;
    });
  }
}

/** Has the error take `context` along, if `result` is a plain promise and rejects. */
export function followRejection<Result>(result: Result, context: Context): Result {
  if (
    result instanceof Promise &&
    Object.getPrototypeOf(result) === Promise.prototype &&
    Reflect.setPrototypeOf(result, ContextPromise.prototype)
  )
    contextsByPromise.set(result, context);
  return result;
}
