import { createVariableReader } from "../../common/environment.ts";
import { installFilter, readFilter } from "../../writer/filter/filtering.ts";
import { report } from "../../writer/reports.ts";

/** Filters all loggers, present and future, by a `LOG_LEVEL` value and the entries of a namespace list. */
export default function setupVisibility(
  level?: string | null,
  namespaces: readonly string[] = [],
): void {
  const env = { LOG_LEVEL: level ?? "", LOG_DEBUG: namespaces.join() };
  installFilter(readFilter({}, createVariableReader(env, report)));
}
