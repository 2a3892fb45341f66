import type { ScopedLogger } from "@emitlog/log";
import { ensureCallable, unscope } from "@emitlog/log/internal/adapters";
import defer * as winstonLogger from "./winston-logger.ts";
import type { WinstonAdapter } from "./winston-types.ts";

/**
 * `logger` with the calls of a winston 3 logger. `info` writes at its level, `http` at `info`, and `verbose` and `silly` at `debug`.
 *
 * @example
 * export const logger = asWinston(log.get("shop"));
 */
export function asWinston(logger: ScopedLogger): WinstonAdapter {
  ensureCallable("asWinston", logger);
  return winstonLogger.createAdapter(...unscope(logger));
}
