// Each flag that narrows the answer, as a test of a record.
import { DEBUG, findThreshold, isObject, levels } from "@emitlog/log/internal";
import { readFilter } from "@emitlog/log/internal/formats";
import { showMoment } from "../output/show.ts";
import { valuesAt } from "../reading/paths.ts";
import { type ReadRecord, textOf } from "../reading/record.ts";
import type { Condition } from "./conditions.ts";
import { NearValues } from "./near.ts";

/** What a record must be like. A bad `level` or `debug` is a `TypeError`. */
export interface Selection {
  level?: string;
  debug?: string;
  /** Of each list, one condition must hold. */
  where: Condition[][];
  grep?: string;
  since?: Limit;
  until?: Limit;
  hidesRaw: boolean;
  /** The keys that `--by` and `--related` name. */
  otherKeys: string[];
}

export interface Limit {
  text: string;
  time: number;
}

export interface Filter {
  /** The flag and its value. */
  flag: string;
  /**
   * Whether a record passes. `time` is `-Infinity` if it is not known. A string says why the record could
   * not be judged, and it then passes unless `dropsDoubts` is set.
   */
  test(record: ReadRecord, time: number): boolean | string;
  dropsDoubts?: boolean;
  /** A quick test of the unparsed line. If it returns false, the line's record cannot pass. */
  mayPass?(line: string): boolean;
  /** Gets the records that the filter drops, so that `describeNear` can say what came close. */
  addDropped?(record: ReadRecord, time: number): void;
  describeNear?(): string;
}

/** A flag with its value, in quotes if a shell would need them. */
const showFlag = (flag: string, value: string): string =>
  `${flag} ${/^[\w=:.,/@+-]+$/.test(value) ? value : JSON.stringify(value)}`;

function filterLevel(selection: Selection): Filter | undefined {
  const { level, debug } = selection;
  // With every level shown, a namespace list would have nothing to add.
  const { threshold, rules } = readFilter(selection, () => undefined, debug ? undefined : DEBUG);
  if (!level && !debug) return undefined;
  let highest = DEBUG;
  return {
    flag: [level && showFlag("--level", level), debug && showFlag("--debug", debug)]
      .filter(Boolean)
      .join(" "),
    test({ namespace, rank, level, isRaw }) {
      const own = rules.length
        ? findThreshold(rules, namespace?.toLowerCase().split(":", 64) ?? [])
        : undefined;
      if (rank > (own ?? threshold)) return false;
      return !level && !isRaw && (own ?? threshold) < DEBUG
        ? "had no known level, and passed the filter for levels"
        : true;
    },
    addDropped: ({ level }) => void (highest = Math.min(highest, levels.indexOf(level!))),
    describeNear: () => `Their highest level is ${levels[highest]!}`,
  };
}

/** `sign` is 1 for `--since`, and -1 for `--until`. */
function filterTime(flag: string, sign: number, limit: Limit, hint = ""): Filter {
  let nearest = -Infinity;
  return {
    flag: showFlag(flag, limit.text),
    test: (_, time) =>
      time === -Infinity
        ? "had no known time, and passed the filter for times"
        : sign * time >= sign * limit.time,
    addDropped: (_, time) => void (nearest = Math.max(nearest, sign * time)),
    describeNear: () =>
      `The ${sign > 0 ? "last" : "first"} of them is at ${showMoment(sign * nearest)}${hint}`,
  };
}

function filterWhere(conditions: Condition[]): Filter {
  const needles = conditions.flatMap(({ needle }) => needle || []);
  const near = conditions.map((condition) => new NearValues(condition));
  return {
    flag: conditions.map(({ text }, index) => showFlag(index ? "--or" : "--where", text)).join(" "),
    test(record) {
      let doubt: string | undefined;
      for (const { key, test } of conditions) {
        const values = valuesAt(record, key);
        const verdict = (record.isRaw && !values.length) || test(values);
        if (verdict) return true;
        if (verdict === undefined)
          doubt = `had a value of ${JSON.stringify(key)} that cannot be compared, and did not pass`;
      }
      return doubt ?? false;
    },
    dropsDoubts: true,
    mayPass:
      needles.length === conditions.length
        ? (line) => needles.some((needle) => line.includes(needle))
        : undefined,
    addDropped: (record) => near.forEach((values) => values.add(record)),
    describeNear: () =>
      [...new Set(near.map((values) => values.describe()))].filter(Boolean).join(". "),
  };
}

/** Whether some value within `value` has the text. Data may be nested deeper than the call stack goes. */
function hasText(value: unknown, pattern: RegExp): boolean {
  for (const waiting = [value]; waiting.length;) {
    const next = waiting.pop();
    if (isObject(next)) for (const member of Object.values(next)) waiting.push(member);
    else if (next !== undefined && pattern.test(textOf(next))) return true;
  }
  return false;
}

function filterText(text: string): Filter {
  const pattern = new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "i");
  return {
    flag: showFlag("--grep", text),
    test: ({ isRaw, message, namespace, fields, error }) =>
      !!isRaw || hasText([fields, error, namespace, message], pattern),
    mayPass: (line) => pattern.test(line),
    describeNear: () =>
      /[=|*^$\\]/.test(text)
        ? "It looks for plain text in values. For a key or a pattern, use --where"
        : "",
  };
}

export function listFilters(selection: Selection): Filter[] {
  const { where, grep, since, until } = selection;
  const gap = since && until ? until.time - since.time : Infinity;
  const hint =
    gap < 0
      ? ". --until is before --since"
      : gap < 1000
        ? ". --since and --until are in the same second, and --until stops at that very instant"
        : "";
  return [
    filterLevel(selection),
    since && filterTime("--since", 1, since, hint),
    until && filterTime("--until", -1, until, hint),
    ...where.map(filterWhere),
    grep ? filterText(grep) : undefined,
  ].filter((filter) => !!filter);
}
