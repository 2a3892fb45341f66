// What the request loggers of all frameworks have in common.
import { asError } from "../common/kinds.ts";
import type { LevelSetting } from "../common/options.ts";
import { parseFunction, type Parser, readOption } from "../common/parse.ts";
import { elapsedSince, readStopwatch } from "../common/time.ts";
import { ensureCallable, maskField, unscope } from "../helpers/adapters.ts";
import { mergeFields } from "../logger/fields.ts";
import { type Level, levels } from "../logger/levels.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields, ScopedLogger } from "../logger/types.ts";
import { contextOfCall } from "../records/failures.ts";
import { createErrorReporter } from "../writer/running-writer.ts";
import type { Contexts } from "./contexts.ts";
import { addTrace, isGiven } from "./inferred.ts";

/** What decides on a request's context. `Args` are what the framework hands its middleware. */
export interface RequestContextOptions<Args extends unknown[]> {
  /** Shows more for this request alone, such as `"debug"`. It is called when the request comes. */
  contextLevel?: (...args: Args) => LevelSetting | false | undefined;
  /** A header, such as `"x-request-id"`, in which the response gives the client the request's id. */
  responseHeader?: string;
}

const parseHeaderName: Parser<string> = (input, complain) =>
  typeof input === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(input)
    ? input
    : void complain("a header's name");

export const readResponseHeader = (options: { responseHeader?: string }): string | undefined =>
  readOption("responseHeader", options.responseHeader, parseHeaderName);

/** Gives the function that makes a request's context. No request fails because `contextLevel` does. */
export function requestContexts<Args extends unknown[]>(
  contexts: Contexts,
  options: RequestContextOptions<Args>,
): (fields: object, args: Args) => Context {
  const chooseLevel = readOption<typeof options.contextLevel>(
    "contextLevel",
    options.contextLevel,
    parseFunction,
  );
  const reportFailure = createErrorReporter("contextLevel failed");
  return (fields, args) => {
    try {
      return contexts.create(fields, chooseLevel?.(...args) || undefined);
    } catch (error) {
      reportFailure(error);
      return contexts.create(fields);
    }
  };
}

/** Options of a request logger. `Args` are what the framework hands its middleware. */
export interface RequestOptions<Args extends unknown[]> extends RequestContextOptions<Args> {
  /** More fields for the request's record. It is called when the response has ended. */
  fields?: (...args: Args) => object | undefined;
  /** Leaves out the record, as for a health check. Its last argument says how the request ended. */
  skip?: (...args: [...Args, outcome: RequestOutcome]) => boolean;
  /** The record's level, in place of the logger's. `error` is what the framework caught, if anything. */
  level?: (status: number, error: Error | undefined) => Level | "warn" | undefined;
}

/** How a request ended, as its record would say. */
export interface RequestOutcome {
  /** The response's status, or 499 if the client left before any answer. */
  status: number;
  /** The milliseconds from the middleware to the response's end. */
  durationMs: number;
  /** What the framework caught, if anything. */
  error: Error | undefined;
}

/** How a request ended, as its framework tells it. */
export interface Outcome {
  /** Unset if the client left before any answer. */
  status: number | undefined;
  isAborted: boolean;
  thrown: unknown;
  /** The whole pattern of the route that took it. */
  route?: unknown;
}

/** A request under way. `finish` is called once, under `context`. */
export interface TrackedRequest {
  context: Context;
  /** What to add to the response, if anything. */
  header: [name: string, value: string] | undefined;
  finish(outcome: Outcome): void;
}

export type RequestTracker<Args> = (
  method: string | undefined,
  url: string,
  givenId: unknown,
  traceparent: unknown,
  args: Args,
) => TrackedRequest;

/** Wide enough for UUIDs, trace headers and Base64. The client chooses it, so nothing else passes. */
const SANE_ID = /^[\w.:@/+=-]{1,128}$/;
/** The status that nginx gives a request whose client left before any answer. */
const CLIENT_CLOSED = 499;

export function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  return end < 0 ? url : url.slice(0, end);
}

export function createRequestTracker<Args extends unknown[]>(
  logger: ScopedLogger,
  options: RequestOptions<Args>,
  contexts: Contexts,
): RequestTracker<Args> {
  ensureCallable("requestLogger", logger);
  const readFields: typeof options.fields = readOption("fields", options.fields, parseFunction);
  const skip: typeof options.skip = readOption("skip", options.skip, parseFunction);
  const readLevel: typeof options.level = readOption("level", options.level, parseFunction);
  const reportFailure = createErrorReporter("An option of requestLogger failed");
  const createContext = requestContexts(contexts, options);
  const responseHeader = readResponseHeader(options);
  const boundRoute = unscope(logger)[1]?.route;
  const crypto =
    "randomUUID" in Object(globalThis.crypto)
      ? globalThis.crypto
      : process.getBuiltinModule("crypto");

  function loggerFor(status: number, error: Error | undefined): ScopedLogger {
    const level = readLevel?.(status, error);
    if (level && level !== "warn" && !levels.includes(level))
      throw new TypeError(`level must return one of ${levels.join(", ")}`);
    return level ? logger[level] : logger;
  }

  return (method, url, givenId, traceparent, args) => {
    const start = readStopwatch();
    const requestId =
      typeof givenId === "string" && SANE_ID.test(givenId) ? givenId : crypto.randomUUID();

    function finish({ status = CLIENT_CLOSED, isAborted, thrown, route }: Outcome): void {
      const path = pathOf(url);
      const error = thrown === undefined ? undefined : asError(thrown);
      const durationMs = elapsedSince(start);
      let chosen = logger;
      let given: Fields | undefined;
      try {
        if (skip?.(...args, { status, durationMs, error })) return;
        chosen = loggerFor(status, error);
        if (readFields) given = mergeFields(undefined, readFields(...args) ?? {});
      } catch (failure) {
        reportFailure(failure);
      }
      const hasRoute =
        typeof route === "string" &&
        given?.route === undefined &&
        boundRoute === undefined &&
        !isGiven("route", error ? contextOfCall([error], context) : context);
      let fields: Fields = hasRoute
        ? { method, path, route, status, durationMs }
        : { method, path, status, durationMs };
      if (isAborted) fields.aborted = true;
      if (given) fields = Object.assign(given, fields);
      // The message repeats three fields, so it may show no more of them than the record will.
      const shownStatus = maskField("status", status);
      const tokens = [
        shownStatus === status ? "%s %s %d" : "%s %s %s",
        maskField("method", method),
        maskField("path", path),
        shownStatus,
      ];
      if (error) chosen(...tokens, fields, error);
      else chosen(...tokens, fields);
    }

    const context = addTrace(createContext({ requestId }, args), traceparent);
    return { context, header: responseHeader ? [responseHeader, requestId] : undefined, finish };
  };
}
