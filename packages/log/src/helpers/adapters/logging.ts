import type { Fields, Logger, ScopedLogger } from "../../logger/types.ts";

export function ensureCallable(name: string, logger: unknown): void {
  if (typeof logger !== "function") throw new TypeError(`${name} takes a logger`);
}

/** The singleton behind a logger, and the fields that are bound to it. */
export function unscope(logger: ScopedLogger): [Logger, Fields | undefined] {
  const { _logger = logger as Logger, _fields } = logger as { _logger?: Logger; _fields?: Fields };
  return [_logger, _fields];
}
