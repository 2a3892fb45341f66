import { shared } from "../../logger/shared.ts";
import { matchesGlob } from "../../common/glob.ts";

/** The patterns of the `debug` API's namespace list that enable, and those that exclude. */
export interface DebugList {
  names: string[];
  skips: string[];
  /** The text that they came from. */
  namespaces?: string;
}

/** Changes whenever `debug` instances must work out anew whether they are on. */
export const getEpoch = (): number => shared.epoch;

export function startEpoch(): void {
  shared.epoch++;
}

/** Every copy of the `debug` API uses the same list. */
export const getDebugList = (): DebugList => (shared.debugList ??= { names: [], skips: [] });

export function changeDebugList(change: Partial<DebugList>): void {
  Object.assign(getDebugList(), change);
  startEpoch();
}

/** Says which `debug` instances the writer's own namespace list asks for. */
export function setWriterList(asksFor: ((namespace: string) => boolean) | undefined): void {
  shared.listsForDebug = asksFor;
  startEpoch();
}

/** Whether the `debug` API's list asks for `namespace`, or the writer's does. */
export function isListed(namespace: string): boolean {
  const { names, skips } = getDebugList();
  const matches = (pattern: string): boolean => matchesGlob(pattern, namespace);
  if (namespace.endsWith("*") || (names.some(matches) && !skips.some(matches))) return true;
  return !!shared.listsForDebug?.(namespace);
}
