import { emitter } from "./emitter.ts";
import { subtree } from "./enabled.ts";
import { shared, store } from "./shared.ts";
import { roots } from "./tree.ts";
import type { InitEvent, MasterWriter } from "./types.ts";

export const getMasterWriter = (): MasterWriter | null => store.masterWriter ?? null;

export function setMasterWriter(writer: MasterWriter | null): void {
  store.masterWriter = shared.informedWriter = writer;
}

/**
 * A writer built on npm `log` knows only that package's tree, and learns of other loggers through
 * `init`. It registers, listens to `init`, then listens to `log`: in between, tell it of ours.
 */
export function informForeignWriters(): void {
  const on = emitter.on as (type: string, listener: (event: InitEvent) => void) => unknown;
  Object.defineProperty(emitter, "on", {
    configurable: true,
    writable: true,
    value(type: string, listener: (event: InitEvent) => void): unknown {
      if (type === "log") shared.informedWriter = store.masterWriter;
      if (type === "init" && store.masterWriter && store.masterWriter !== shared.informedWriter) {
        for (const logger of [...roots.values()].flatMap(subtree)) listener({ logger });
      }
      return on.call(this, type, listener);
    },
  });
}
