// The start of a request, for all frameworks: its id and its context.
import type { Context } from "../logger/shared.ts";
import type { ScopedLogger } from "../logger/types.ts";
import { createErrorReporter } from "../writer/running-writer.ts";
import type { Contexts } from "./contexts.ts";
import { isSaneId } from "./headers.ts";
import { addTrace } from "./inferred.ts";
import { readRequestSettings, type RequestContextOptions, type RequestOptions } from "./options.ts";
import { TrackedRequest } from "./record.ts";

/** Gives the function that makes a request's context. No request fails because `contextLevel` does. */
export function requestContexts<Args extends unknown[]>(
  contexts: Contexts,
  { contextLevel }: RequestContextOptions<Args>,
): (fields: object, traceparent: unknown, args: Args) => Context {
  const reportFailure = createErrorReporter("contextLevel failed");
  return (fields, traceparent, args) => {
    let context;
    try {
      context = contexts.create(fields, contextLevel?.(...args) || undefined);
    } catch (error) {
      reportFailure(error);
      context = contexts.create(fields);
    }
    context.request = { traceparent: undefined, wantsHistory: false };
    addTrace(context, traceparent);
    return context;
  };
}

export interface RequestTracker<Args extends unknown[]> {
  isLoggerGiven: boolean;
  start(
    method: string | undefined,
    url: string,
    givenId: unknown,
    traceparent: unknown,
    args: Args,
  ): TrackedRequest<Args>;
}

export function createRequestTracker<Args extends unknown[]>(
  loggerOrOptions: ScopedLogger | RequestOptions<Args> | undefined,
  options: RequestOptions<Args> | undefined,
  contexts: Contexts,
): RequestTracker<Args> {
  const settings = {
    ...readRequestSettings(loggerOrOptions, options),
    reportFailure: createErrorReporter("An option of requestLogger failed"),
  };
  const { responseHeader, isLoggerGiven } = settings;
  const createContext = requestContexts(contexts, settings);
  const crypto =
    "randomUUID" in Object(globalThis.crypto)
      ? globalThis.crypto
      : process.getBuiltinModule("crypto");
  return {
    isLoggerGiven,
    start(method, url, givenId, traceparent, args) {
      const requestId = isSaneId(givenId) ? givenId : crypto.randomUUID();
      return new TrackedRequest(
        settings,
        method,
        url,
        args,
        requestId,
        createContext({ requestId }, traceparent, args),
        responseHeader ? [responseHeader, requestId] : undefined,
      );
    },
  };
}
