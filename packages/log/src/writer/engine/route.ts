import { isFunction, isPlainObject, isThenable } from "../../common/kinds.ts";
import { DEBUG, type OutputRouting, thresholds } from "../../common/options.ts";
import { oneOf, parseFunction, readOption } from "../../common/parse.ts";
import type { FailureReporter } from "../../formats/format.ts";
import type { Logger } from "../../logger/types.ts";
import type { Entry } from "../../records/entry.ts";
import { rankOf } from "../../records/stand-in.ts";
import { toRecord } from "../../records/views/record.ts";
import { findThreshold, parseNamespaceList } from "../filter/namespace-list.ts";
import type { OutputRuns } from "./output-runs.ts";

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

/** An instance may have members of these names for its own ends, as a readable stream has `filter`. */
function pickOptions(item: OutputRouting): OutputRouting {
  if (isPlainObject(item as unknown)) return item;
  const { level, namespaces, filter } = item;
  const isStreamMethod = "pipe" in item && !Object.keys(item).includes("filter");
  return {
    level,
    namespaces:
      typeof namespaces === "string" || Array.isArray(namespaces) ? namespaces : undefined,
    filter: isFunction(filter) && !isStreamMethod ? filter : undefined,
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
  fail: FailureReporter,
): Route {
  const options = pickOptions(item);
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
