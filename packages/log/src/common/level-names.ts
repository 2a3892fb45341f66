import { ERROR, thresholds } from "./options.ts";

const SYSLOG_ERRORS = ["emerg", "alert", "crit", "err"];

/** By a name that pino, winston or syslog has for a level, the index of ours. The command of every release knows these. */
export const LEVEL_INDEXES: ReadonlyMap<string, number> = /* @__PURE__ */ listNames();

function listNames(): Map<string, number> {
  const indexes = new Map(SYSLOG_ERRORS.map((name) => [name, ERROR]));
  for (const [name, threshold] of Object.entries(thresholds))
    if (threshold >= 0 && name !== "all") indexes.set(name, Math.floor(threshold));
  return indexes;
}
