import type { Fields } from "@emitlog/log";
import {
  allowRevealing,
  DEBUG,
  mergeFields,
  parseFunction,
  readOption,
  readText,
  satisfying,
  sessionOf,
} from "@emitlog/log/internal";
import type { Unchecked } from "@emitlog/log/types";
import { contexts } from "@emitlog/log-node/internal";
import type { LambdaContext } from "./ending.ts";
import { invoke, isStreaming } from "./invoke.ts";
import type { LambdaPlatform } from "./platform.ts";

/** Options of `withLogging`. */
export interface WithLoggingOptions<Event = unknown, Context = unknown> {
  /** More fields for each line of an invocation. */
  fields?: (event: Event, context: Context) => object | undefined;
  /** The fraction of invocations, from 0 to 1, that show every level. */
  sampleRate?: number;
}

// Any other start, such as a provisioned one, was over before the first invocation came.
let isColdStart = /^(on-demand)?$/.test(readText(process.env, "AWS_LAMBDA_INITIALIZATION_TYPE"));

/** Gives `wrapper` what the runtime and middleware read on a handler. */
function imitate(wrapper: object, handler: object & { length: number }): object {
  // The runtime knows a streaming handler by its symbols, and one that takes a callback by its length.
  Object.defineProperty(Object.assign(wrapper, handler), "length", { value: handler.length });
  for (const [name, member] of Object.entries(handler)) {
    if (typeof member !== "function") continue;
    // A method that returns its handler, as Middy's `use` does, must not lead past the wrapper.
    (wrapper as Fields)[name] = new Proxy(member, {
      apply(method: () => unknown, _, args): unknown {
        const result: unknown = Reflect.apply(method, handler, args);
        return result === handler ? wrapper : result;
      },
    });
  }
  return wrapper;
}

/**
 * Gives each invocation its own context and history, logs its failure, and flushes the outputs
 * before Lambda freezes the process. Lambda answers just as it would for `handler`.
 *
 * @example
 * export const handler = withLogging(async (event) => save(event), { sampleRate: 0.01 });
 */
export function withLogging<Handler extends (...args: Unchecked[]) => unknown>(
  handler: Handler,
  options: WithLoggingOptions<Parameters<Handler>[0], Parameters<Handler>[1]> = {},
): ((...args: Parameters<Handler>) => Promise<Awaited<ReturnType<Handler>>>) &
  Pick<Handler, keyof Handler> {
  readOption("handler", handler ?? "undefined", parseFunction);
  const readFields = readOption<(...args: unknown[]) => object>(
    "fields",
    options.fields,
    parseFunction,
  );
  const isFraction = (rate: unknown): boolean => typeof rate === "number" && rate >= 0 && rate <= 1;
  const sampleRate =
    readOption<number>(
      "sampleRate",
      options.sampleRate,
      satisfying("a number from 0 to 1", isFraction),
    ) ?? 0;
  if (sampleRate) allowRevealing();

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const context = args[isStreaming(args) ? 2 : 1] as LambdaContext | undefined;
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

    // No parent: the runtime may start this invocation from within the last one's context.
    return contexts.run({ fields, isSampled: Math.random() < sampleRate }, () =>
      invoke((passed) => handler.apply(this, passed), args, context),
    );
  }

  return imitate(wrapper, handler) as never;
}
