import { emitter } from "./emitter.ts";
import { subtree } from "./enabled.ts";
import { shared, store } from "./shared.ts";
import { getRoot } from "./tree.ts";
import type { InitEvent, Logger } from "./types.ts";

/**
 * A writer built on npm `log` knows only that package's tree, and learns of other loggers through
 * `init`. It registers, listens to `init`, then listens to `log`: in between, tell it of ours.
 */
function informForeignWriters(): void {
  const on = emitter.on as (type: string, listener: (event: InitEvent) => void) => unknown;
  Object.defineProperty(emitter, "on", {
    configurable: true,
    writable: true,
    value(type: string, listener: (event: InitEvent) => void): unknown {
      if (type === "log") shared.informedWriter = store.masterWriter;
      if (type === "init" && store.masterWriter && store.masterWriter !== shared.informedWriter) {
        for (const logger of [...shared.roots.values()].flatMap(subtree)) listener({ logger });
      }
      return on.call(this, type, listener);
    },
  });
}

if (!shared.roots.size) informForeignWriters();

/**
 * The root logger, at level `info`. It prints nothing until the application starts a writer.
 *
 * @example
 * import log from "@emitlog/log";
 * const libLog = log.get("my-lib");
 * libLog.warning("retrying in %d ms", 200);
 */
export const log: Logger = getRoot("info");
