import { emitter } from "../logger/emitter.ts";
import type { InitEvent, Logger } from "../logger/types.ts";
import type { Writer } from "./engine/subclasses.ts";
import { allRoots, withDescendants } from "./filter/visibility.ts";

const MANY_NAMESPACES = 10_000;

/** Has `writer` set up each level's root logger, present and future. It adds its undoing to `undo`. */
export function prepareLoggers(
  writer: Writer,
  warn: (message: string) => void,
  undo: (() => void)[],
): void {
  const namespaces = new Set<string>();
  function onInit({ logger }: InitEvent): void {
    if (!logger.namespace) writer.setupLevelLogger(logger);
    else if (
      namespaces.size <= MANY_NAMESPACES &&
      namespaces.add(logger.namespace).size > MANY_NAMESPACES
    ) {
      warn(
        "Over 10,000 namespaces exist, and each is kept for ever. Put changing values in log.with({ id }), not in log.get()",
      );
    }
  }

  undo.push(() => {
    emitter.off("init", onInit);
    for (const root of allRoots() as Partial<Logger>[]) {
      delete root.levelMessagePrefix;
      delete root.namespaceMessagePrefix;
      delete root.messageContentDecorator;
    }
  });
  for (const logger of withDescendants(allRoots())) onInit({ logger });
  emitter.on("init", onInit);
}
