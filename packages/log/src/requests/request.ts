// The start of a request, for all frameworks: its id and its context.
import { isInNext } from "../common/time.ts";
import type { Context } from "../logger/shared.ts";
import type { ScopedLogger } from "../logger/types.ts";
import { createErrorReporter } from "../writer/reports.ts";
import type { Contexts } from "./contexts.ts";
import { isSaneId, TRACEPARENT } from "./headers.ts";
import { readRequestSettings, type RequestContextOptions, type RequestOptions } from "./options.ts";
import { isGiven, TrackedRequest } from "./record.ts";

/** Adds the trace that a `traceparent` header names to a request's new `context`. The header's span is the caller's, so it is no field. */
function addTrace(context: Context, header: unknown): void {
  const match = typeof header === "string" && TRACEPARENT.exec(header);
  if (!match) return;
  context.request!.traceparent = header;
  // The trace of a request that this one runs within is not the program's.
  const given = context.headerTraceId ? undefined : context;
  if (isGiven("trace_id", given)) return;
  context.fields.trace_id = match[1];
  if (isGiven("trace_flags", given)) return;
  context.fields.trace_flags = match[3];
  context.headerTraceId = match[1];
}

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
    context.request = { traceparent: undefined, wantsHistory: false, fail: undefined };
    addTrace(context, traceparent);
    return context;
  };
}

function findIdMaker(): () => string {
  const { crypto } = globalThis;
  if (!("randomUUID" in Object(crypto))) return process.getBuiltinModule("crypto").randomUUID;
  // Next.js wraps the object's method, and prerenders no route that calls the wrapper.
  const owner = isInNext() ? (Object.getPrototypeOf(crypto) as Partial<Crypto>) : crypto;
  return () => (owner.randomUUID ?? crypto.randomUUID).call(crypto);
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
  const createId = findIdMaker();
  return {
    isLoggerGiven,
    start(method, url, givenId, traceparent, args) {
      const requestId = isSaneId(givenId) ? givenId : createId();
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
