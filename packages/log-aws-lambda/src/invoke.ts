// Runs a handler once. However the handler answers, the answer is passed on unchanged after the outputs are flushed.
import { currentContext, isThenable, log, resumeContext } from "@emitlog/log/internal";
import { flush, type LambdaContext, watchForTimeout } from "./ending.ts";

type Answer = (...args: unknown[]) => unknown;

/** A streaming handler has the response where others have the context. */
export const isStreaming = (args: unknown[]): boolean =>
  typeof (args[1] as { write?: unknown } | undefined)?.write === "function";

/** Runs under the invocation's context. `call` gets the arguments for the handler. */
export function invoke(
  call: (args: unknown[]) => unknown,
  args: unknown[],
  context?: LambdaContext,
): unknown {
  const logContext = currentContext()!;
  const stopWatching = watchForTimeout(context);
  let flushed: Promise<void> | undefined;
  let isAnswered = false;

  /** Flushes after the handler's first answer. As in the runtime, later answers do not count. */
  function finish(hasFailed: boolean, error?: unknown, isFinal = true): Promise<void> {
    if (flushed) return flushed.then(() => new Promise(setImmediate));
    if (isFinal) stopWatching();
    return (flushed = resumeContext(logContext, () => {
      if (hasFailed) log.get("lambda").error("Invocation failed", error);
      return flush(context).then(() => void (isAnswered = true));
    }));
  }

  const delayed =
    (answer: Answer, hasFailed: (first: unknown) => boolean, mayWait?: boolean): Answer =>
    (...values) => {
      // The runtime itself calls one of these for a promise that has settled.
      if (isAnswered) return answer(...values);
      const isFailure = hasFailed(values[0]);
      // After a callback, the runtime waits for the event loop to empty, and that can time out too.
      const isFinal = isFailure || !mayWait || !context?.callbackWaitsForEmptyEventLoop;
      void finish(isFailure, values[0], isFinal).then(() => answer(...values));
    };

  // Only client 3 passes a callback, and has these methods.
  const isError = (first: unknown): boolean => first != null;
  const callback =
    typeof args[2] === "function" ? delayed(args[2] as Answer, isError, true) : undefined;
  if (callback) {
    args[2] = callback;
    const methods = Object(context) as Record<string, Answer | undefined>;
    for (const [name, hasFailed] of Object.entries({
      succeed: () => false,
      fail: () => true,
      done: isError,
    })) {
      if (methods[name]) methods[name] = delayed(methods[name], hasFailed);
    }
    stopAtIdle(stopWatching);
  }

  let result: unknown;
  try {
    result = call(args);
  } catch (error) {
    if (callback) return void callback(error);
    result = Promise.reject(error);
  }
  // With a callback or a stream, a return value is an answer only if it is a promise.
  if (!isThenable(result) && (callback || isStreaming(args))) {
    if (!flushed) void flush(context);
    return result;
  }
  return Promise.resolve(result).then(
    (value) => finish(false).then(() => value),
    (error: unknown) => finish(true, error).then(() => Promise.reject(error)),
  );
}

let stopLast: (() => void) | undefined;

/** Client 3 runs one invocation at a time, and ends it by itself once the event loop is empty. */
function stopAtIdle(stop: () => void): void {
  if (!stopLast) process.on("beforeExit", () => stopLast!());
  stopLast?.();
  stopLast = stop;
}
