// pino's levels, and our loggers for them.
import type { Logger } from "@emitlog/log";
import { atLevel } from "@emitlog/log/internal";

/** A pino logger's levels, by name and by number. */
export interface PinoLevels {
  /** Each level's number. */
  values: Record<string, number>;
  /** Each number's level. */
  labels: Record<number, string>;
}

/** The number of a level that is given by its name or its number. Any other is a `TypeError`. */
export function readLevel({ values, labels }: PinoLevels, level: string | number): number {
  const label = typeof level === "number" ? labels[level] : String(level);
  const name = [label, label?.toLowerCase()].find((each) => each && Object.hasOwn(values, each));
  if (label?.toLowerCase() === "silent" || level === Infinity) return Infinity;
  if (name) return values[name]!;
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
