import { matchesGlob, shared, splitList } from "@emitlog/log/internal";

/** The namespace list. Every copy of this package uses the same one. */
export const list: { names: string[]; skips: string[] } = (shared.debugList ??= {
  names: [],
  skips: [],
});

export function setList(namespaces: string): void {
  const entries = splitList(namespaces);
  list.names = entries.filter((entry) => entry[0] !== "-");
  list.skips = entries.filter((entry) => entry[0] === "-").map((entry) => entry.slice(1));
  shared.epoch++;
}

export const getList = (): string =>
  [...list.names, ...list.skips.map((pattern) => `-${pattern}`)].join();

/** Whether this list asks for `namespace`, or the writer's own does. */
export function isListed(namespace: string): boolean {
  const matches = (pattern: string): boolean => matchesGlob(pattern, namespace);
  if (namespace.endsWith("*") || (list.names.some(matches) && !list.skips.some(matches)))
    return true;
  return !!shared.listsForDebug?.(namespace);
}
