// A request's record. The level, the error's context and the history are chosen here, for every framework.
import { asError, isThenable, peekProperty } from "../common/kinds.ts";
import { WARNING } from "../common/thresholds.ts";
import { elapsedSince, readStopwatch } from "../common/time.ts";
import { maskField, unscope } from "../helpers/adapters.ts";
import { mergeFields, readProperty } from "../logger/fields.ts";
import { levels } from "../logger/levels.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields, ScopedLogger } from "../logger/types.ts";
import { currentContext, requestOf, resumeContext } from "../records/context.ts";
import { contextOfCall, rememberFailure } from "../records/failures.ts";
import { sessionOf } from "../writer/running-writer.ts";
import type { RequestOutcome, RequestSettings } from "./options.ts";

/** How a request ended, as its framework tells it. */
export interface Outcome {
  /** Unset if the client left before any answer. */
  status: number | undefined;
  isAborted: boolean;
  thrown?: unknown;
  /** The whole pattern of the route that took it. */
  route?: unknown;
  /** Whether this was no request of its own, as the pass for an error page is not. Only an error then gives it a record. */
  isInternal?: boolean;
}

/** What all requests of one request logger share. */
export interface RecordSettings<Args extends unknown[]> extends RequestSettings<Args> {
  /** Reports a function among the options that has thrown. */
  reportFailure(error: unknown): void;
}

/** The status that nginx gives a request whose client left before any answer. */
const CLIENT_CLOSED = 499;
/** How many errors wait for one record. A stream may stay open for days, so any more are logged at once. */
const MAX_ERRORS = 10;

export function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  return end < 0 ? url : url.slice(0, end);
}

function refusePromise<Result>(option: string, result: Result): Result {
  if (isThenable(result)) throw new TypeError(`${option} must answer at once, not with a promise`);
  return result;
}

/** Whether the program has given the field `key` to `context`, or to the writer. */
export const isGiven = (key: string, context: Context | undefined): boolean =>
  (context && readProperty(context.fields, key)) !== undefined ||
  readProperty(sessionOf()?.settings.fields ?? {}, key) !== undefined;

/** A request under way. An adapter tells it what the framework knows. */
export class TrackedRequest<Args extends unknown[] = never> {
  private readonly start = readStopwatch();
  private error: Error | undefined = undefined;
  private laterErrors: Error[] | undefined = undefined;
  /** Each tells the console's collector whether the record has got an error that a framework may print. */
  private echoes: ((isLogged: boolean) => void)[] | undefined = undefined;
  /** The first errors and the latest ones, since a framework passes one error by several hooks. */
  private seen: unknown[] | undefined = undefined;
  /** Tells the writer that the errors no longer wait for the record. */
  private cancelOwed: (() => void) | undefined = undefined;
  private isFinished = false;

  constructor(
    private readonly settings: RecordSettings<Args>,
    private readonly method: string | undefined,
    readonly url: string,
    /** Dropped at the end, since a connection or a timer that a request has started keeps its context alive. */
    private args: Args | undefined,
    readonly id: string,
    readonly context: Context,
    /** What to add to the response, if anything. */
    readonly header: [name: string, value: string] | undefined,
  ) {
    if (!settings.isLoggerGiven) context.request!.fail = this.fail.bind(this);
  }

  /** Called where the framework has caught something, before it prints that. */
  fail(thrown: unknown): void {
    if (!this.isNew(thrown)) return;
    const error = asError(thrown);
    const current = currentContext();
    // Under `withContext(fields, next)`, the framework catches an error before that has left the context.
    if (current && current !== this.context && requestOf(current) === this.context.request)
      rememberFailure(error, current);
    const settle = this.expectEcho(thrown);
    if (this.isFinished || this.seen!.length > MAX_ERRORS) {
      const isLogged = this.writeError(error);
      return settle?.(isLogged);
    }
    if (settle) (this.echoes ??= []).push(settle);
    this.cancelOwed ??= sessionOf()?.owe?.(() => this.writeHeldErrors());
    // An error handler may pass on another error. If that wraps the first, it says all.
    if (!this.error || peekProperty(error, "cause") === this.error) this.error = error;
    else (this.laterErrors ??= []).push(error);
  }

  /** Called in place of `fail` for an error that only says that the client has left, as the record does. */
  dismiss(thrown: unknown): void {
    if (this.isNew(thrown)) this.expectEcho(thrown)?.(true);
  }

  /** Called once, under `context`. */
  finish({ status = CLIENT_CLOSED, isAborted, thrown, route, isInternal }: Outcome): void {
    const durationMs = elapsedSince(this.start);
    this.fail(thrown);
    this.isFinished = true;
    this.cancelOwed?.();
    const error =
      this.settings.isLoggerGiven && thrown !== undefined ? asError(thrown) : this.error;
    const isLogged =
      (!isInternal || !!error) && this.writeRecord({ status, durationMs, error }, isAborted, route);
    this.args = undefined;
    this.echoes?.forEach((settle) => settle(isLogged));
  }

  /** Whether `thrown` is ours to deal with, and comes for the first time. */
  private isNew(thrown: unknown): boolean {
    if (this.settings.isLoggerGiven || thrown === undefined) return false;
    const seen = (this.seen ??= []);
    if (seen.includes(thrown)) return false;
    if (seen.push(thrown) > 2 * MAX_ERRORS) seen.splice(MAX_ERRORS, 1);
    return true;
  }

  private expectEcho(thrown: unknown): ((isLogged: boolean) => void) | undefined {
    return sessionOf()?.platform?.expectEcho?.(thrown, this.context.request!);
  }

  /** The logger for a record whose level the program has not chosen. */
  private usualLogger(hasFailed: boolean, isSlow: boolean): ScopedLogger {
    const { logger } = this.settings;
    if (hasFailed) return logger.error;
    return isSlow && logger.levelIndex > WARNING ? logger.warning : logger;
  }

  private chosenLogger({ status, error }: RequestOutcome): ScopedLogger | undefined {
    const { level: readLevel, logger } = this.settings;
    const level = readLevel?.(status, error);
    if (level && level !== "warn" && !levels.includes(level))
      throw new TypeError(`level must return one of ${levels.join(", ")}`);
    return level ? logger[level] : undefined;
  }

  /** A `route` that the program has given anywhere wins over the framework's. */
  private hasOwnRoute(given: Fields | undefined, error: Error | undefined): boolean {
    const { context } = this;
    return (
      given?.route !== undefined ||
      unscope(this.settings.logger)[1]?.route !== undefined ||
      isGiven("route", error ? contextOfCall([error], context) : context)
    );
  }

  /** Returns whether the record is shown. */
  private writeRecord(outcome: RequestOutcome, isAborted: boolean, route: unknown): boolean {
    const { settings, method } = this;
    const args = this.args!;
    const { skip, fields: readFields, isLoggerGiven, slowMs = Infinity } = settings;
    const { status, durationMs, error } = outcome;
    const isSlow = durationMs > slowMs;
    const hasFailed = !isLoggerGiven && (!!error || status >= 500);
    let logger = this.usualLogger(hasFailed, isSlow);
    let given: Fields | undefined;
    try {
      if (refusePromise("skip", skip?.(...args, { status, durationMs, error }))) return false;
      logger = this.chosenLogger(outcome) ?? logger;
      if (readFields)
        given = mergeFields(undefined, refusePromise("fields", readFields(...args)) ?? {});
    } catch (failure) {
      settings.reportFailure(failure);
    }
    const path = pathOf(this.url);
    let fields: Fields =
      typeof route === "string" && !this.hasOwnRoute(given, error)
        ? { method, path, route, status, durationMs }
        : { method, path, status, durationMs };
    if (isAborted) fields.aborted = true;
    if (this.laterErrors) fields.laterErrors = this.laterErrors;
    if (given) fields = Object.assign(given, fields);
    // The message repeats three fields, so it may show no more of them than the record will.
    const shownStatus = maskField("status", status);
    const tokens = [
      shownStatus === status ? "%s %s %d" : "%s %s %s",
      maskField("method", method),
      maskField("path", path),
      shownStatus,
      fields,
    ];
    if (error) tokens.push(error);
    const wantsHistory = isSlow
      ? logger.levelIndex <= WARNING
      : !isLoggerGiven && logger.level === "error";
    this.write(logger, tokens, wantsHistory);
    return logger.isEnabled;
  }

  /** The request may go on under another writer, whose record must not repeat them. */
  private writeHeldErrors(): void {
    const held = [this.error!, ...(this.laterErrors ?? [])];
    this.error = this.laterErrors = this.cancelOwed = undefined;
    for (const error of held) this.writeError(error);
  }

  /** Gives an error a record of its own, if the request's is out or cannot be waited for. Returns whether it is shown. */
  private writeError(error: Error): boolean {
    const logger = this.settings.logger.error;
    const method = maskField("method", this.method);
    const path = maskField("path", pathOf(this.url));
    const message = this.isFinished ? "%s %s failed after its end" : "%s %s failed while open";
    this.write(logger, [message, method, path, error], true);
    return logger.isEnabled;
  }

  private write(logger: ScopedLogger, tokens: unknown[], wantsHistory: boolean): void {
    if (!wantsHistory) return logger(...tokens);
    const request = this.context.request!;
    request.wantsHistory = true;
    try {
      resumeContext(this.context, () => logger(...tokens));
    } finally {
      request.wantsHistory = false;
    }
  }
}
