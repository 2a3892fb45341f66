import { asError } from "../../common/kinds.ts";
import type { Unchecked } from "../../common/options.ts";
import { oneOf, parseFunction, readOption } from "../../common/parse.ts";
import { elapsedSince, readStopwatch } from "../../common/time.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import { mergeFields } from "../../logger/fields.ts";
import type { ScopedLogger } from "../../logger/types.ts";
import { currentContext, underContext } from "../../records/context.ts";
import { createErrorReporter } from "../../writer/reports.ts";
import { watchCallback, watchMiddleware } from "./watch-callback.ts";
import { type Finish, watchPromise } from "./watch-promise.ts";

type Callable =
  ((...args: Unchecked[]) => unknown) | (abstract new (...args: Unchecked[]) => unknown);

/** An instance of the `debug` API. */
type DebugInstance = ((format: string, ...values: Unchecked[]) => void) & { enabled: boolean };

/** Options of `timed` and `timedMethod`. */
export interface TimedOptions {
  /** The record's `fn`. Default: the function's name. */
  name?: string;
  /** What ends a call, if not its return or its promise. */
  kind?: "callback" | "middleware";
  /** Logs in place of the usual record, or returns a string to be that record's message. */
  printer?: (
    logger: ScopedLogger,
    durationMs: number,
    args: unknown[],
    outcome: [error: unknown, result: unknown],
  ) => unknown;
}

const PROMISIFIED = Symbol.for("nodejs.util.promisify.custom");
const TIMED = Symbol.for("emitlog.timed");

/**
 * Wraps `fn` so that each call logs one record with `fn` and `durationMs`, and `err` if it failed.
 * While the logger is off, the wrapper only calls through.
 *
 * @example
 * const fetchUser = timed(log.get("db").debug, async function fetchUser(id) { … });
 */
export function timed<Fn extends Callable>(
  given: ScopedLogger | DebugInstance,
  fn: Fn,
  options: TimedOptions = {},
): Fn {
  const logger = given as ScopedLogger & Partial<DebugInstance>;
  if (typeof logger !== "function" || typeof fn !== "function")
    throw new TypeError("timed takes a logger and a function");
  const name = options.name ?? (fn.name || "anonymous");
  const kind = readOption(
    "kind",
    options.kind,
    oneOf({ callback: "callback", middleware: "middleware" }),
  );
  const printer: TimedOptions["printer"] = readOption("printer", options.printer, parseFunction);
  const reportFailure = createErrorReporter(`The printer of ${name} failed`);

  function write(durationMs: number, args: unknown[], hasFailed: boolean, value: unknown): void {
    let message: unknown = `${name} ${hasFailed ? "failed" : "finished"}`;
    try {
      if (printer)
        message = printer(
          logger,
          durationMs,
          args,
          hasFailed ? [value, undefined] : [undefined, value],
        );
    } catch (error) {
      reportFailure(error);
    }
    if (typeof message !== "string") return;
    if (hasFailed) logger("%s", message, { fn: name, durationMs }, asError(value));
    else logger("%s", message, { fn: name, durationMs });
  }

  function measure(self: unknown, target: Callable | undefined, ...args: unknown[]): unknown {
    const context = currentContext();
    const passed = kind ? [...args] : args;
    let isFinished = false;
    const finish: Finish = (hasFailed, value) => {
      if (isFinished) return;
      isFinished = true;
      stopListening?.();
      const durationMs = elapsedSince(start);
      // A pool or a socket may call back from another request's context.
      underContext(context, () => write(durationMs, args, hasFailed, value));
    };
    const stopListening = kind === "middleware" ? watchMiddleware(passed, finish) : undefined;
    const endsLater = !!stopListening || (kind === "callback" && watchCallback(passed, finish));
    const start = readStopwatch();

    let result: unknown;
    try {
      result = target ? Reflect.construct(fn, passed, target) : Reflect.apply(fn, self, passed);
    } catch (error) {
      finish(true, error);
      throw error;
    }
    if (endsLater) watchPromise(result, (hasFailed, error) => hasFailed && finish(true, error));
    else if (!watchPromise(result, finish)) finish(false, result);
    return result;
  }

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (new.target) {
      const target = (new.target === wrapper ? fn : new.target) as Callable;
      return (logger.isEnabled ?? logger.enabled)
        ? measure(undefined, target, ...args)
        : Reflect.construct(fn, args, target);
    }
    return (logger.isEnabled ?? logger.enabled)
      ? measure(this, undefined, ...args)
      : Reflect.apply(fn, this, args);
  }

  // `promisify` prefers this member, as on `execFile`, and would go past the wrapper.
  const promisified = (fn as { [PROMISIFIED]?: Callable })[PROMISIFIED];
  if (typeof promisified === "function") {
    const value = promisified === fn ? wrapper : timed(logger, promisified, { name, printer });
    Object.defineProperty(wrapper, PROMISIFIED, { value, configurable: true });
  }

  // Inheriting from `fn` keeps its static members, now and later.
  Object.setPrototypeOf(wrapper, fn);
  return Object.defineProperties(wrapper, {
    name: { value: fn.name },
    length: { value: fn.length },
    prototype: { value: fn.prototype },
    [TIMED]: { value: true },
  }) as unknown as Fn;
}

/** Whether `fn` is a wrapper that `timed` made. */
export const isTimed = (fn: unknown): boolean => typeof fn === "function" && hasOwn(fn, TIMED);

type Method = (...args: Unchecked[]) => unknown;

/** A method decorator of the standard kind, and of TypeScript's `experimentalDecorators`. */
export interface TimedDecorator {
  <Fn extends Method>(method: Fn, context: { name: string | symbol }): Fn;
  <Descriptor extends PropertyDescriptor>(
    target: object,
    key: string | symbol,
    descriptor: Descriptor,
  ): Descriptor;
}

/**
 * `timed` as a method decorator.
 *
 * @example
 * class Users {
 *   \@timedMethod(log.debug)
 *   async find(id: string) { … }
 * }
 */
export function timedMethod(
  logger: ScopedLogger | DebugInstance,
  options?: TimedOptions,
): TimedDecorator {
  const wrap = (method: Method, key: string | symbol): Method =>
    timed(logger, method, { name: String(key), ...options });
  return ((
    first: Method,
    second: { name: string } | string | symbol,
    descriptor?: PropertyDescriptor,
  ) =>
    typeof second === "object"
      ? wrap(first, second.name)
      : { ...descriptor, value: wrap(descriptor?.value as Method, second) }) as TimedDecorator;
}

/**
 * Starts timing code that cannot be wrapped. The first call of the result logs the record.
 *
 * @example
 * const stop = startTimer(log, "import");
 * stop({ rows: 120 });
 */
export function startTimer(logger: ScopedLogger, name: string): (fields?: object) => void {
  const start = readStopwatch();
  let isStopped = false;
  return (fields = {}) => {
    if (!isStopped)
      logger("%s finished", name, {
        ...mergeFields(undefined, fields),
        fn: name,
        durationMs: elapsedSince(start),
      });
    isStopped = true;
  };
}
