import { emitLog, isHeard } from "../logger/emitter.ts";
import type { Fields, Logger, ScopedLogger } from "../logger/types.ts";

type Scoped = ScopedLogger & { _logger?: Logger; _fields?: Fields };

export function ensureCallable(name: string, logger: unknown): void {
  if (typeof logger !== "function") throw new TypeError(`${name} takes a logger`);
}

/** Whether anything would come of a call: a line, a place in the history, or a listener's event. */
export const isWanted = (logger: Scoped): boolean => isHeard(logger._logger ?? (logger as Logger));

/** Logs whatever the writer's filter says. `disable()` still wins. */
export function logUnfiltered(logger: Scoped, tokens: unknown[]): void {
  const visible = Object.create(logger._logger ?? logger, {
    _isVisible: { value: true },
  }) as Logger;
  emitLog(visible, logger._fields, ...tokens);
}
