import { setWriterList } from "../filter/debug-list.ts";
import { findThreshold, parseNamespaceList, type Rule } from "../filter/namespace-list.ts";
import { applyFilter, removeFilter } from "../filter/visibility.ts";
import type { FilterOptions } from "../settings/options.ts";
import { oneOf, readOption, type VariableReader } from "../settings/parse.ts";
import { DEBUG, NOTICE, thresholds } from "../settings/threshold.ts";

/** A threshold and a namespace list. */
export interface Filter {
  threshold: number;
  rules: Rule[];
  /** Whether the rules came from `DEBUG`, which `debug` instances read in their own way. */
  isBorrowed?: boolean;
}

/** What `options` say, and for the rest what the variables do. */
export function readFilter(
  options: FilterOptions,
  readVariable: VariableReader,
  threshold: number = NOTICE,
): Filter {
  const own =
    readOption("debug", options.debug, parseNamespaceList) ??
    readVariable(["LOG_DEBUG"], parseNamespaceList);
  return {
    threshold:
      readOption("level", options.level, oneOf(thresholds)) ??
      readVariable(["LOG_LEVEL"], oneOf(thresholds)) ??
      threshold,
    rules: own ?? readVariable(["DEBUG", "DIAGNOSTICS"], parseNamespaceList) ?? [],
    isBorrowed: !own,
  };
}

/** `filter` with the parts that `options` name replaced. */
export function changeFilter(filter: Filter, options: FilterOptions): Filter {
  const changed = readFilter(options, () => undefined, filter.threshold);
  return changed.isBorrowed ? { ...filter, threshold: changed.threshold } : changed;
}

/** The highest level index that any namespace shows. */
export const lastShown = ({ threshold, rules }: Filter): number =>
  Math.max(threshold, ...rules.map((rule) => rule.threshold ?? -1));

export function installFilter({ threshold, rules, isBorrowed }: Filter): void {
  applyFilter(threshold, rules);
  setWriterList(
    (namespace) =>
      !isBorrowed && findThreshold(rules, namespace.toLowerCase().split(":")) === DEBUG,
  );
}

export function uninstallFilter(): void {
  removeFilter();
  setWriterList(undefined);
}
