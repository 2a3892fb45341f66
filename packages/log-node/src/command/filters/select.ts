import type { Fields } from "@emitlog/log";
import { DEBUG, findThreshold, isObject, type Rule } from "@emitlog/log/internal";
import { readFilter } from "@emitlog/log/internal/formats";
import { unmark } from "./big-numbers.ts";
import type { ReadRecord } from "./record.ts";

/** What a record must be like. A bad `level` or `debug` is a `TypeError`. */
export interface Selection {
  level?: string;
  debug?: string;
  where: [key: string, value: string][];
  since: number;
  until: number;
}

/** Whether `wanted` is at `path`, in which any dot may be part of a key. */
function hasAt(data: unknown, path: string, wanted: string): boolean {
  if (!isObject(data)) return false;
  if (Object.hasOwn(data, path)) {
    const value = (data as Fields)[path];
    if (unmark(typeof value === "string" ? value : `${JSON.stringify(value)}`) === wanted)
      return true;
  }
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    if (Object.hasOwn(data, key) && hasAt((data as Fields)[key], path.slice(dot + 1), wanted))
      return true;
  }
  return false;
}

function matches(record: ReadRecord, [key, wanted]: [string, string]): boolean {
  const { level, namespace: ns, message: msg, error: err } = record;
  return [record.fields, { level, ns, msg, err }, record.process].some((data) =>
    hasAt(data, key, wanted),
  );
}

const thresholdOf = (rules: Rule[], { namespace }: ReadRecord): number | undefined =>
  rules.length ? findThreshold(rules, namespace?.toLowerCase().split(":", 64) ?? []) : undefined;

/** Makes the test of a record. `time` is its own, or that of the line before it. */
export function createSelector(
  selection: Selection,
): (record: ReadRecord, time: number) => boolean {
  const { debug, where, since, until } = selection;
  // With every level shown, a namespace list would have nothing to add.
  const { threshold, rules } = readFilter(selection, () => undefined, debug ? undefined : DEBUG);
  return (record, time) =>
    record.rank <= (thresholdOf(rules, record) ?? threshold) &&
    (time === -Infinity || (time >= since && time <= until)) &&
    where.every((condition) => matches(record, condition));
}
