// pino's levels, and our loggers for them.
import type { Logger } from "@emitlog/log";
import { atLevel, PINO_LEVEL, PINO_NAME } from "@emitlog/log/internal";

/** A pino logger's levels, by name and by number. */
export interface PinoLevels {
  /** Each level's number. */
  values: Record<string, number>;
  /** Each number's level. */
  labels: Record<number, string>;
}

export const toLevels = (values: Record<string, number>): PinoLevels => ({
  values,
  labels: Object.fromEntries(Object.entries(values).map(([label, value]) => [value, label])),
});

export const STANDARD_LEVELS: PinoLevels = toLevels({
  trace: 10,
  debug: 20,
  info: 30,
  warn: 40,
  error: 50,
  fatal: 60,
});

/** The number of a level that is given by its name or its number. Any other is a `TypeError`. */
export function readLevel({ values, labels }: PinoLevels, level: string | number): number {
  const label = typeof level === "number" ? labels[level] : String(level).toLowerCase();
  if (label === "silent" || level === Infinity) return Infinity;
  if (label !== undefined && Object.hasOwn(values, label)) return values[label]!;
  throw new TypeError(
    `Invalid level ${JSON.stringify(level)}: expected one of ${Object.keys(values).join(", ")}, silent`,
  );
}

/** Makes the function that gives our logger for a pino level. `logger` is the one for `info`. */
export function createLevelFinder(logger: Logger): (value: number) => Logger {
  let debug: Logger, warning: Logger, error: Logger;
  return (value) => {
    if (value < 40) return value < 30 ? (debug ??= atLevel(logger, "debug")) : logger;
    return value < 50
      ? (warning ??= atLevel(logger, "warning"))
      : (error ??= atLevel(logger, "error"));
  };
}

const standIns = new WeakMap<Logger, Map<number, Logger>>();

/**
 * The logger of a call's event. It may have to pass the writer's filter, where `disable()` still wins, or
 * to carry a number that our levels lack, or say that it has pino's `name`. Each is made once, as formats prepare a logger's lines.
 */
export function eventLogger(
  logger: Logger,
  value: number,
  passesFilter: boolean,
  isNamed = false,
): Logger {
  const isOurs = value >= 20 && value <= 50 && value % 10 === 0;
  if (isOurs && !passesFilter && !isNamed) return logger;
  let made = standIns.get(logger);
  if (!made) standIns.set(logger, (made = new Map()));
  const key = 4 * value + 2 * Number(isNamed) + Number(passesFilter);
  if (!made.has(key)) {
    const properties: PropertyDescriptorMap = isOurs ? {} : { [PINO_LEVEL]: { value } };
    if (passesFilter) properties._isVisible = { value: true };
    if (isNamed) properties[PINO_NAME] = { value: true };
    made.set(key, Object.create(logger, properties) as Logger);
  }
  return made.get(key)!;
}
