// The options of the request loggers, for all frameworks.
import { isPlainObject } from "../common/kinds.ts";
import { parseFunction, type Parser, readOption, satisfying } from "../common/parse.ts";
import type { LevelSetting } from "../common/thresholds.ts";
import { type OptionNames, warnOfUnknownNames } from "../common/unknown-names.ts";
import type { Level } from "../logger/levels.ts";
import { log } from "../logger/root.ts";
import type { ScopedLogger } from "../logger/types.ts";
import { report } from "../writer/reports.ts";

/** What decides on a request's context. `Args` are what the framework hands its middleware. */
export interface RequestContextOptions<Args extends unknown[]> {
  /** Shows more for this request alone, such as `"debug"`. It is called when the request comes. */
  contextLevel?: (...args: Args) => LevelSetting | false | undefined;
  /** A header, such as `"x-request-id"`, in which the response gives the client the request's id. */
  responseHeader?: string;
}

/** Options of a request logger. `Args` are what the framework hands its middleware. */
export interface RequestOptions<Args extends unknown[]> extends RequestContextOptions<Args> {
  /** More fields for the request's record. It is called when the response has ended. */
  fields?: (...args: Args) => object | undefined;
  /** Leaves out the record, as for a health check. Its last argument says how the request ended. */
  skip?: (...args: [...Args, outcome: RequestOutcome]) => boolean;
  /** The record's level, in place of the usual one. `error` is what the framework caught, if anything. */
  level?: (status: number, error: Error | undefined) => Level | "warn" | undefined;
  /** A request that takes more milliseconds than this is a warning, and comes with its history. */
  slowMs?: number;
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

/** The checked arguments of `requestLogger`. */
export interface RequestSettings<Args extends unknown[]> extends RequestOptions<Args> {
  logger: ScopedLogger;
  /** If the program has given the logger, it also decides what a failure means. Otherwise we do. */
  isLoggerGiven: boolean;
}

const OPTION_NAMES: OptionNames<RequestOptions<[]>> = {
  contextLevel: true,
  responseHeader: true,
  fields: true,
  skip: true,
  level: true,
  slowMs: true,
};

const parseHeaderName: Parser<string> = (input, complain) =>
  typeof input === "string" && /^[\w!#$%&'*+.^`|~-]+$/.test(input)
    ? input
    : void complain("a header's name");

const parseDuration = satisfying<number>(
  "a number of milliseconds",
  (input) => typeof input === "number" && input >= 0,
);

/** A bad option is a `TypeError`. */
export const readContextOptions = <Args extends unknown[]>(
  options: RequestContextOptions<Args>,
): RequestContextOptions<Args> => ({
  contextLevel: readOption("contextLevel", options.contextLevel, parseFunction),
  responseHeader: readOption("responseHeader", options.responseHeader, parseHeaderName),
});

/** A bad argument or option is a `TypeError`. */
export function readRequestSettings<Args extends unknown[]>(
  first: ScopedLogger | RequestOptions<Args> | undefined,
  second: RequestOptions<Args> | undefined,
): RequestSettings<Args> {
  const isLoggerGiven = typeof first === "function";
  if (!isLoggerGiven && (second !== undefined || (first !== undefined && !isPlainObject(first))))
    throw new TypeError(
      "requestLogger takes a logger, options, or both in that order. Give your framework its result",
    );
  const options: RequestOptions<Args> = (isLoggerGiven ? second : first) ?? {};
  if (!isLoggerGiven)
    warnOfUnknownNames(options, OPTION_NAMES, (message) => report(`requestLogger: ${message}`));
  return {
    logger: isLoggerGiven ? first : log.get("http"),
    isLoggerGiven,
    fields: readOption("fields", options.fields, parseFunction),
    skip: readOption("skip", options.skip, parseFunction),
    level: readOption("level", options.level, parseFunction),
    slowMs: readOption("slowMs", options.slowMs, parseDuration),
    ...readContextOptions(options),
  };
}
