import type { Level } from "../logger/levels.ts";

/** A level, or another name for a threshold. */
export type LevelSetting =
  Level | "warn" | "trace" | "verbose" | "all" | "fatal" | "critical" | "none" | "off" | "silent";

export const ERROR = 0;
export const WARNING = 1;
export const NOTICE = 2;
export const DEBUG = 4;

/** By name, the highest level index that is shown. */
export const thresholds: Record<LevelSetting, number> = {
  error: ERROR,
  warning: WARNING,
  notice: NOTICE,
  info: 3,
  debug: DEBUG,
  none: -1,
  warn: WARNING,
  trace: DEBUG,
  verbose: DEBUG,
  all: DEBUG,
  fatal: ERROR,
  critical: ERROR,
  off: -1,
  silent: -1,
};
