import { emitter } from "../../logger/emitter.ts";
import type { Filtered } from "../../logger/enabled.ts";
import { shared } from "../../logger/shared.ts";
import { getRoot, roots } from "../../logger/tree.ts";
import type { InitEvent, Logger } from "../../logger/types.ts";
import { findThreshold, type Rule } from "./namespace-list.ts";

/** Every logger without a namespace: ours, and those of npm `log` that have been adopted. */
export const allRoots = (): Logger[] => [...roots.values(), ...shared.foreignRoots];

/** `tops` and all below them. A set, because npm `log` lists children where we list descendants. */
export function withDescendants(tops: Logger[]): Set<Filtered> {
  const loggers = new Set(tops);
  for (const logger of loggers) {
    for (const descendant of logger.getAllInitializedNamespaces()) loggers.add(descendant);
  }
  return loggers;
}

/** Whether `logger` is of npm `log`, at a level that no filter has met yet. */
export const isUnknownLevel = (logger: Filtered): boolean => logger._isVisible === undefined;

/** Gives such a level our `isEnabled`, so that one filter serves both packages. */
export function adopt({ levelRoot }: Logger): void {
  const ours = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(getRoot("info")) as Filtered);
  const properties = { _isVisible: ours._isVisible!, isEnabled: ours.isEnabled };
  const base = Object.create(Object.getPrototypeOf(levelRoot) as object, properties) as object;
  shared.foreignRoots.push(Object.setPrototypeOf(levelRoot, base) as Logger);
}

/** Shows every logger again, whichever copy of the core filtered them. */
export const removeFilter = (): void => shared.removeFilter?.();

/** Filters all loggers, present and future, in place of any earlier filter. */
export function applyFilter(threshold: number, rules: Rule[]): void {
  const judge = (logger: Filtered): void => {
    logger._unwanted = undefined;
    logger._threshold = findThreshold(rules, logger.namespaceTokens) ?? threshold;
    logger._isVisible = logger.levelIndex <= logger._threshold;
  };
  const onInit = ({ logger }: InitEvent): void => {
    if (!isUnknownLevel(logger)) return judge(logger);
    adopt(logger);
    withDescendants([logger.levelRoot]).forEach(judge);
  };

  removeFilter();
  withDescendants(allRoots()).forEach(judge);
  emitter.on("init", onInit);
  shared.removeFilter = (): void => {
    emitter.off("init", onInit);
    for (const logger of withDescendants(allRoots())) {
      logger._isVisible = true;
      logger._threshold = undefined;
    }
    shared.removeFilter = undefined;
  };
}
