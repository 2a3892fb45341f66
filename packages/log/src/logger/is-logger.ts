import type { Logger } from "./types.ts";

/** Whether `value` is one of the singleton loggers, of any copy of this package or of npm `log`. */
export function isLogger(value: unknown): value is Logger {
  const logger = value as Partial<Logger>;
  return (
    typeof value === "function" &&
    typeof logger.level === "string" &&
    typeof logger.isNamespaceInitialized === "function"
  );
}

/** Returns `value` if it is a logger, and otherwise throws a `TypeError`. */
export function ensureLogger(value: unknown): Logger {
  if (isLogger(value)) return value;
  const shown = Object(value) === value ? Object.prototype.toString.call(value) : String(value);
  throw new TypeError(`${shown} is not a logger`);
}
