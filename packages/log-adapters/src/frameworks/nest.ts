import type { Level, ScopedLogger } from "@emitlog/log";
import {
  atLevel,
  isError,
  isPlainObject,
  toError,
  UNREADABLE,
  wouldBeHeard,
} from "@emitlog/log/internal";
import { nameToToken, unscope } from "@emitlog/log/internal/adapters";
import { ensureCallable } from "../options.ts";

type Method = (message: unknown, ...rest: unknown[]) => void;

/** NestJS's `LoggerService`. */
export type NestLogger = Record<"log" | "error" | "warn" | "debug" | "verbose" | "fatal", Method>;

/** Where a stack's first frame starts. It passes over no line break, so the search takes linear time. */
const FRAME = /\n[ \t]+at \S/;

const isStack = (value: unknown): value is string => typeof value === "string" && FRAME.test(value);

function errorFrom(stack: string): Error {
  const [head = ""] = stack.split(FRAME, 1);
  const [start = "", name = "Error"] =
    (head !== stack && /^([\w$]+)(?: \[\w+\])?(?:: |$)/.exec(head)) || [];
  return toError({ name, message: head.slice(start.length), stack });
}

/** As in Nest's own logger, a class stands for its name, and another function for its result. */
function resolveMessage(message: unknown): unknown {
  if (typeof message !== "function") return message;
  try {
    return Function.prototype.toString.call(message).startsWith("class ")
      ? message.name
      : message();
  } catch {
    return UNREADABLE;
  }
}

/** Takes the context and the stack off the end of `args`. `mayBeStack` judges an argument before the context. */
function takeTrailing(
  args: unknown[],
  mayBeStack?: (value: unknown) => boolean,
): { context?: string; stack?: string } {
  // The last argument may be a stack or a context, and only its text tells which.
  const trailing = mayBeStack && args.length > 1 && isStack(args.at(-1)) && (args.pop() as string);
  if (trailing && args.length === 1) return { stack: trailing };
  const context = args.length > 1 && typeof args.at(-1) === "string" ? (args.pop() as string) : "";
  if (trailing || !mayBeStack) return { context, stack: trailing || undefined };
  // Objects of params may stand on either side of the stack.
  let at = args.length - 1;
  while (at > 0 && isPlainObject(args[at])) at--;
  const hasStack = at > 0 && (args[at] === undefined || mayBeStack(args[at]));
  return { context, stack: hasStack ? (args.splice(at, 1)[0] as string) : undefined };
}

function write(
  logger: ScopedLogger,
  level: Level,
  args: unknown[],
  mayBeStack?: (value: unknown) => boolean,
): void {
  const { context = "", stack } = takeTrailing(args, mayBeStack);
  // Namespaces are kept for ever, so a context that looks like data is a field instead.
  const token = /^[\p{L}_$][\p{L}\w$.:/ -]{0,63}$/u.test(context) ? nameToToken(context) : "";
  const named = token ? logger.get(token) : logger;
  if (!wouldBeHeard(atLevel(unscope(named)[0], level))) return;

  const tokens = args.map(resolveMessage);
  // Nest's messages have no placeholders, so we escape them. If we passed them to "%s" instead, `throttle` would
  // take them all for the same message.
  const place = isPlainObject(tokens[0]) || isError(tokens[0]) ? 1 : 0;
  if (typeof tokens[place] === "string") tokens[place] = tokens[place].replaceAll("%", "%%");
  if (context && !token) tokens.push({ context });
  const error = tokens.find(isError);
  if (stack && !error) tokens.push(errorFrom(stack));
  else if (stack && stack !== error!.stack) tokens.push({ stack });
  named[level](...tokens);
}

const isString = (value: unknown): boolean => typeof value === "string";

/**
 * `logger` as a NestJS `LoggerService`. `log` writes at its level, and a context is a namespace below it.
 *
 * @example
 * const app = await NestFactory.create(AppModule, { logger: asNest(log.get("app").notice) });
 */
export function asNest(logger: ScopedLogger): NestLogger {
  ensureCallable("asNest", logger);
  return {
    log: (...args) => write(logger, logger.level, args),
    warn: (...args) => write(logger, "warning", args),
    error: (...args) => write(logger, "error", args, isString),
    fatal: (...args) => write(logger, "error", args, isStack),
    debug: (...args) => write(logger, "debug", args),
    verbose: (...args) => write(logger, "debug", args),
  };
}
