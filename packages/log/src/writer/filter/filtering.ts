import type { VariableReader } from "../../common/environment.ts";
import type { FilterOptions } from "../../common/options.ts";
import { oneOf, readOption } from "../../common/parse.ts";
import { DEBUG, NOTICE, thresholds } from "../../common/thresholds.ts";
import { setWriterList } from "./debug-list.ts";
import { findThreshold, parseNamespaceList, type Rule } from "./namespace-list.ts";
import { applyFilter, removeFilter } from "./visibility.ts";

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
  const borrowed = own ? undefined : readVariable(["DEBUG"], parseNamespaceList);
  const rules = own ?? borrowed ?? readVariable(["DIAGNOSTICS"], parseNamespaceList);
  return {
    threshold:
      readOption("level", options.level, oneOf(thresholds)) ??
      readVariable(["LOG_LEVEL"], oneOf(thresholds)) ??
      threshold,
    rules: rules ?? [],
    isBorrowed: rules === borrowed,
  };
}

export function installFilter({ threshold, rules, isBorrowed }: Filter): void {
  applyFilter(threshold, rules);
  setWriterList(
    (namespace) =>
      !isBorrowed && findThreshold(rules, namespace.toLowerCase().split(":")) === DEBUG,
  );
}

/** `filter`, with the parts that `options` name replaced. */
function changeFilter(filter: Filter, options: FilterOptions): Filter {
  const changed = readFilter(options, () => undefined, filter.threshold);
  return changed.isBorrowed ? { ...filter, threshold: changed.threshold } : changed;
}

/** A writer's filter, which may change while it runs. */
export class Filtering {
  declare private filter: Filter;
  private isInstalled = false;
  /** What wins over `filter`, for as long as it is set. */
  private overrides: FilterOptions = {};

  constructor(private readonly options: FilterOptions) {}

  /** The highest level index that any namespace shows. */
  lastShown(): number {
    const { threshold, rules } = this.filter;
    return Math.floor(Math.max(threshold, ...rules.map((rule) => rule.threshold ?? -1)));
  }

  /** Takes from the variables what the options leave open. `threshold` is the platform's default. */
  read(readVariable: VariableReader, threshold?: number): void {
    this.setFilter(readFilter(this.options, readVariable, threshold));
  }

  /** Replaces the parts that `options` name. */
  configure(options: FilterOptions): void {
    this.setFilter(changeFilter(this.filter, options));
  }

  override(options: FilterOptions): void {
    // A bad option throws here, before anything has changed.
    changeFilter(this.filter, options);
    this.overrides = options;
    this.setFilter(this.filter);
  }

  install(): void {
    this.isInstalled = true;
    installFilter(changeFilter(this.filter, this.overrides));
  }

  uninstall(): void {
    this.isInstalled = false;
    removeFilter();
    setWriterList(undefined);
  }

  private setFilter(filter: Filter): void {
    this.filter = filter;
    if (this.isInstalled) this.install();
  }
}
