import { log, sessionOf } from "@emitlog/log/internal";

/** What `withLogging` reads of Lambda's context object. */
export interface LambdaContext {
  functionName?: string;
  callbackWaitsForEmptyEventLoop?: boolean;
  getRemainingTimeInMillis?(): number;
}

/** What is left of the invocation's time for the response, however slow an output is. */
const RESPONSE_MARGIN_MS = 100;
/** How long before the deadline a timeout is taken for certain, unless that is over a tenth of the time. */
const TIMEOUT_MARGIN_MS = 500;

/** Calls `task` when `getMargin` of the invocation's time is left, if there is a deadline. */
function beforeDeadline(
  context: LambdaContext | undefined,
  getMargin: (left: number) => number,
  task: () => void,
): NodeJS.Timeout | undefined {
  const left = context?.getRemainingTimeInMillis?.();
  return left === undefined
    ? undefined
    : setTimeout(task, Math.min(Math.max(left - getMargin(left), 0), 2 ** 31 - 1));
}

export async function flush(context?: LambdaContext): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<void>((resolve) => {
    timer = beforeDeadline(
      context,
      () => RESPONSE_MARGIN_MS,
      () => {
        sessionOf()?.warnOnce("An output had not flushed when the invocation's time ran out");
        resolve();
      },
    );
  });
  await Promise.race([sessionOf()?.flush(), deadline]);
  clearTimeout(timer);
}

/** Logs a warning and the history shortly before a timeout, unless the result has been called by then. */
export function watchForTimeout(context: LambdaContext | undefined): () => void {
  const timer = beforeDeadline(
    context,
    (left) => Math.min(TIMEOUT_MARGIN_MS, left / 10),
    () => {
      log.get("lambda").warning("Invocation is about to time out", {
        remainingMs: context!.getRemainingTimeInMillis!(),
      });
      sessionOf()?.writeHistory();
      void sessionOf()?.flush();
    },
  );
  // Client 3 may be waiting for the event loop to empty.
  timer?.unref();
  return () => clearTimeout(timer);
}
