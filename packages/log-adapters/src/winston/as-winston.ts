import type { ScopedLogger } from "@emitlog/log";
import { unscope } from "@emitlog/log/internal/adapters";
import { ensureCallable } from "../options.ts";
import defer * as winstonLogger from "./logger.ts";
import type { WinstonAdapter, WinstonAdapterWith, WinstonOptions } from "./types.ts";

/**
 * `logger` with the calls of a winston 3 logger that has these options.
 *
 * @example
 * export const logger = asWinston(log.get("shop"), { levels: winston.config.syslog.levels });
 */
export function asWinston<Levels extends Record<keyof Levels, number> = Record<never, number>>(
  logger: ScopedLogger,
  options: WinstonOptions<Levels> | undefined,
): WinstonAdapterWith<Levels>;
/**
 * `logger` with the calls of a winston 3 logger. `info` writes at its level, `http` at `info`, and `verbose` and `silly` at `debug`.
 *
 * @example
 * export const logger = asWinston(log.get("shop"));
 */
export function asWinston(logger: ScopedLogger): WinstonAdapter;
export function asWinston(logger: ScopedLogger, options?: WinstonOptions): WinstonAdapter {
  ensureCallable("asWinston", logger);
  return winstonLogger.createAdapter(...unscope(logger), options);
}
