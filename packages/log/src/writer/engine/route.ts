import { isFunction, isPlainObject, isThenable } from "../../common/kinds.ts";
import type { OutputRouting } from "../../common/options.ts";
import { oneOf, parseFunction, readOption } from "../../common/parse.ts";
import { DEBUG, thresholds } from "../../common/thresholds.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import type { Logger } from "../../logger/types.ts";
import type { Entry } from "../../records/entry.ts";
import { rankOf } from "../../records/stand-in.ts";
import { toRecord } from "../../records/views/record.ts";
import { findThreshold, parseNamespaceList } from "../filter/namespace-list.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Reporter } from "./reporter.ts";

/** Which entries an output gets. */
export interface Route {
  /** The highest level index that it takes in any namespace. */
  threshold: number;
  /** Whether its `level` and its `namespaces` let a logger's calls through. */
  wants(logger: Logger): boolean;
  hasNamespaces: boolean;
  /** Asks its `filter`. */
  passes: ((entry: Entry) => boolean) | undefined;
}

/**
 * An object that takes records may have members of these names for its own ends, so one that is no option stops no
 * program. A method of its class may be a query, as that of an array or a stream is.
 */
function pickOptions(
  item: OutputRouting,
  name: string,
  warn: (message: string) => void,
): OutputRouting {
  if (!isFunction(item) && !("write" in item)) return item;
  const { level, namespaces, filter } = item;
  const isList = typeof namespaces === "string" || Array.isArray(namespaces);
  const isOwnFilter = isFunction(filter) && hasOwn(item, "filter");
  const isLiteral = isPlainObject(item as unknown) || isFunction(item);
  if (isLiteral && namespaces != null && !isList)
    warn(`${name}.namespaces is ignored, as it is no list like "audit,-audit:read"`);
  const isOtherMethod = isFunction(filter) && !("pipe" in item) && !Array.isArray(item);
  if (filter != null && !isOwnFilter && (isLiteral || isOtherMethod))
    warn(`${name}.filter is ignored, as it is no function that the output has as its own property`);
  return {
    level,
    namespaces: isList ? namespaces : undefined,
    filter: isOwnFilter ? filter : undefined,
  };
}

/** Makes the function that gives the threshold of a logger's namespace. */
function readNamespaces(name: string, option: unknown): ((logger: Logger) => number) | undefined {
  const rules = readOption(name, option, parseNamespaceList);
  if (!rules?.length) return undefined;
  if (rules.every((rule) => rule.threshold === undefined))
    rules.unshift({ pattern: "*", threshold: DEBUG });
  const known = new WeakMap<Logger, number>();
  return (logger) => {
    let threshold = known.get(logger);
    if (threshold === undefined) {
      // A name that came by the `debug` API may have capitals.
      threshold = findThreshold(rules, logger.namespace?.toLowerCase().split(":") ?? []) ?? -1;
      known.set(logger, threshold);
    }
    return threshold;
  };
}

/** A bad option is a `TypeError`. */
export function readRoute(
  item: OutputRouting,
  name: string,
  runs: OutputRuns,
  { fail, warnOnce }: Reporter,
): Route {
  const options = pickOptions(item, name, warnOnce);
  const threshold = readOption(`${name}.level`, options.level, oneOf(thresholds)) ?? DEBUG;
  const thresholdOf = readNamespaces(`${name}.namespaces`, options.namespaces);
  const filter = readOption<OutputRouting["filter"]>(
    `${name}.filter`,
    options.filter,
    parseFunction,
  );

  function passes(entry: Entry): boolean {
    try {
      const record = toRecord(entry);
      const verdict = runs.run(() => filter!.call(item, record), { depth: entry.depth + 1 });
      if (!isThenable(verdict)) return !!verdict;
      // Its rejection must not end the program.
      verdict.then(undefined, () => {});
      throw new TypeError("It must return true or false, and not a promise");
    } catch (error) {
      fail(`${name}.filter`, error, "such records are written");
      return true;
    }
  }

  return {
    threshold,
    wants(logger) {
      const rank = rankOf(logger);
      return rank <= threshold && (!thresholdOf || rank <= thresholdOf(logger));
    },
    hasNamespaces: !!thresholdOf,
    passes: filter && passes,
  };
}
