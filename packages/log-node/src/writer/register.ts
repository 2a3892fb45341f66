import { getMasterWriter } from "@emitlog/log/internal";
import { hasLoaded } from "../common/runtime.ts";
import defer * as workerSettings from "./worker-settings.ts";

/** What a `/register` entry does. A bundler or a preload may run it more than once. */
export function register(Writer: new (options?: object) => object): void {
  if (getMasterWriter()) return;
  // Every worker has loaded this, and asking `node:worker_threads` would cost the main thread milliseconds.
  if (hasLoaded("internal/worker") === false) new Writer();
  else workerSettings.startAsParent(Writer);
}
