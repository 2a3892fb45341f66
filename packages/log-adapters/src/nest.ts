import type { ScopedLogger } from "@emitlog/log";
import { isError, toError } from "@emitlog/log/internal";
import { ensureCallable, nameToToken } from "@emitlog/log/internal/adapters";

type Method = (message: unknown, ...rest: unknown[]) => void;

/** NestJS's `LoggerService`. */
export type NestLogger = Record<"log" | "error" | "warn" | "debug" | "verbose" | "fatal", Method>;

const isStack = (value: unknown): value is string =>
  typeof value === "string" && /\n\s+at .*\S/.test(value);

function errorFrom(stack: string): Error {
  const [, name = "Error", message = ""] =
    /^(?:([\w$]+)(?: \[\w+\])?(?:: |(?=\n)))?(.*?)(?:\n\s+at |$)/s.exec(stack)!;
  return toError({ name, message, stack });
}

function write(logger: ScopedLogger, args: unknown[], hasStack?: boolean): void {
  let stack: unknown;
  if (hasStack && args.length === 2 && isStack(args[1])) stack = args.pop();
  const context = args.length > 1 && typeof args.at(-1) === "string" ? (args.pop() as string) : "";
  if (hasStack && args.length > 1 && (isStack(args.at(-1)) || args.at(-1) === undefined))
    stack ??= args.pop();

  // Namespaces are kept for ever, so a context that looks like data is a field instead.
  const token = /^[\p{L}_$][\p{L}\w$.:/ -]{0,63}$/u.test(context) ? nameToToken(context) : "";
  if (context && !token) args.push({ context });
  if (isStack(stack) && !args.some(isError)) args.push(errorFrom(stack));
  // A message has no placeholders. As an argument of "%s", all would be one to `throttle`.
  if (typeof args[0] === "string") args[0] = args[0].replaceAll("%", "%%");
  (token ? logger.get(token) : logger)(...args);
}

/**
 * `logger` as a NestJS `LoggerService`. `log` writes at its level, and a context is a namespace below it.
 *
 * @example
 * const app = await NestFactory.create(AppModule, { logger: asNest(log.get("app").notice) });
 */
export function asNest(logger: ScopedLogger): NestLogger {
  ensureCallable("asNest", logger);
  return {
    log: (...args) => write(logger, args),
    warn: (...args) => write(logger.warning, args),
    error: (...args) => write(logger.error, args, true),
    fatal: (...args) => write(logger.error, args, true),
    debug: (...args) => write(logger.debug, args),
    verbose: (...args) => write(logger.debug, args),
  };
}
