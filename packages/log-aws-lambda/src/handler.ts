import type { Fields } from "@emitlog/log";
import {
  allowRevealing,
  isThenable,
  log,
  mergeFields,
  parse,
  readOption,
  readText,
  sessionOf,
} from "@emitlog/log/internal";
import { contexts } from "@emitlog/log-node/internal";
import type { LambdaPlatform } from "./platform.ts";

/** What `withLogging` reads of Lambda's context object. */
interface LambdaContext {
  functionName?: string;
  getRemainingTimeInMillis?(): number;
}

/** Options of `withLogging`. */
export interface WithLoggingOptions<Event = unknown, Context = unknown> {
  /** More fields for each line of an invocation. */
  fields?: (event: Event, context: Context) => object | undefined;
  /** The fraction of invocations, from 0 to 1, that show every level. */
  sampleRate?: number;
}

// A handler's arguments are its own business. With `unknown`, no typed handler would fit.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Unchecked = any;

type Callback = (error: unknown, result?: unknown) => void;

const DEBUG = 4;
const STREAMING = Symbol.for("aws.lambda.runtime.handler.streaming");
/** What is left of the invocation's time for the response, however slow an output is. */
const RESPONSE_MARGIN_MS = 100;

let isColdStart =
  readText(process.env, "AWS_LAMBDA_INITIALIZATION_TYPE") !== "provisioned-concurrency";

async function flush(context?: LambdaContext): Promise<void> {
  const remaining = context?.getRemainingTimeInMillis?.();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<void>((resolve) => {
    if (remaining === undefined) return;
    timer = setTimeout(
      () => {
        sessionOf()?.warnOnce("An output had not flushed when the invocation's time ran out");
        resolve();
      },
      Math.min(Math.max(remaining - RESPONSE_MARGIN_MS, 0), 2 ** 31 - 1),
    );
  });
  await Promise.race([sessionOf()?.flush(), deadline]);
  clearTimeout(timer);
}

async function invoke(call: () => unknown, context?: LambdaContext): Promise<unknown> {
  try {
    return await call();
  } catch (error) {
    log.get("lambda").error("Invocation failed", error);
    throw error;
  } finally {
    await flush(context);
  }
}

/**
 * Gives each invocation its own context and history, logs its failure, and flushes the outputs
 * before Lambda freezes the process.
 *
 * @example
 * export const handler = withLogging(async (event) => save(event), { sampleRate: 0.01 });
 */
export function withLogging<Handler extends (...args: Unchecked[]) => unknown>(
  handler: Handler,
  options: WithLoggingOptions<Parameters<Handler>[0], Parameters<Handler>[1]> = {},
): (...args: Parameters<Handler>) => Promise<Awaited<ReturnType<Handler>>> {
  readOption("handler", handler ?? "undefined", parse.function);
  const readFields = readOption<(...args: unknown[]) => object>(
    "fields",
    options.fields,
    parse.function,
  );
  const isFraction = (rate: unknown): boolean => typeof rate === "number" && rate >= 0 && rate <= 1;
  const sampleRate =
    readOption<number>(
      "sampleRate",
      options.sampleRate,
      parse.satisfying("a number from 0 to 1", isFraction),
    ) ?? 0;
  if (sampleRate) allowRevealing();

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const context = args[STREAMING in handler ? 2 : 1] as LambdaContext | undefined;
    const functionName =
      context?.functionName ?? (readText(process.env, "AWS_LAMBDA_FUNCTION_NAME") || undefined);
    let fields: Fields = { coldStart: isColdStart, functionName };
    isColdStart = false;
    try {
      if (readFields) fields = mergeFields(fields, readFields(args[0], context));
    } catch (error) {
      sessionOf()?.warnOnce(
        `The fields function of withLogging failed: ${sessionOf()?.describe(error)}`,
        "fields",
      );
    }
    if (sampleRate)
      (sessionOf()?.platform as Partial<LambdaPlatform> | undefined)?.warnIfDiscarded?.(
        DEBUG,
        "sampleRate",
      );

    const callback =
      handler.length > 2 && typeof args[2] === "function" ? (args[2] as Callback) : undefined;
    let usesCallback = false;
    const call = (): unknown =>
      new Promise((resolve, reject) => {
        if (callback)
          args[2] = ((error, result) =>
            error ? reject(error) : resolve(result)) satisfies Callback;
        const result = handler.apply(this, args);
        if (isThenable(result)) result.then(resolve, reject);
        else if (callback) usesCallback = true;
        else resolve(result);
      });
    // No parent: the runtime may start this invocation from within the last one's context.
    const outcome = contexts.run({ fields, isSampled: Math.random() < sampleRate }, () =>
      invoke(call, context),
    );
    if (!usesCallback) return outcome;
    // Only after a callback does the runtime wait for the event loop to empty.
    outcome.then((result) => callback!(null, result), callback);
  }

  // The runtime knows a streaming handler by the symbols on it.
  return Object.assign(wrapper, handler) as never;
}
