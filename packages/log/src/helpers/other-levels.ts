// The levels of pino, winston and syslog.
import { ERROR, thresholds } from "../common/thresholds.ts";

const SYSLOG_ERRORS = ["emerg", "alert", "crit", "err"];

/** By a name that pino, winston or syslog has for a level, the index of ours. The command of every release knows these. */
export const LEVEL_INDEXES: ReadonlyMap<string, number> = /* @__PURE__ */ listNames();

function listNames(): Map<string, number> {
  const indexes = new Map(SYSLOG_ERRORS.map((name) => [name, ERROR]));
  for (const [name, threshold] of Object.entries(thresholds))
    if (threshold >= 0 && name !== "all") indexes.set(name, Math.floor(threshold));
  return indexes;
}

/** pino's standard levels and the `custom` ones, by name and by number, as a pino logger's `levels` has them. */
export function listPinoLevels(custom?: Record<string, number>): {
  values: Record<string, number>;
  labels: Record<number, string>;
} {
  const values = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60, ...custom };
  const labels = Object.fromEntries(Object.entries(values).map(([label, value]) => [value, label]));
  return { values, labels };
}
