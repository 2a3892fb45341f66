// A worker thread that loads `/register` starts with the settings of its parent's writer.
import { getMasterWriter, sessionOf } from "@emitlog/log/internal";
import type { FilterOptions } from "@emitlog/log/types";
import type { Worker } from "node:worker_threads";
import type { NodeWriterOptions } from "../common/options.ts";
import { builtin, hasLoaded, whenLoaded } from "../common/runtime.ts";
import { createCaptureMarker } from "./capture.ts";
import { type Handover, toHandover } from "./handover.ts";
import { shareHoldings } from "./holdings.ts";

const KEY = "emitlog.settings";

/** Meets each new worker within its constructor, until the result is called. */
function watchNewWorkers(): () => void {
  const tasks = [createCaptureMarker(), shareHoldings()];
  const onWorker = (message: unknown): void =>
    tasks.forEach((task) => task((message as { worker: Worker }).worker));
  const channel = builtin("diagnostics_channel").channel("worker_threads");
  channel.subscribe(onWorker);
  return () => channel.unsubscribe(onWorker);
}

/** Tells the workers that this thread starts what they need to know, from the start of a writer to its end. */
export class WorkerLink {
  private handover: Handover | undefined;
  private stopWatching: (() => void) | undefined;
  private isConnected = false;
  private isClosed = false;

  constructor(
    /** Workers get the variables by themselves. */
    private options: NodeWriterOptions,
  ) {
    if (Object.keys(options).length) this.configure({});
    // Every worker has loaded this, and its parent has to learn what it holds.
    if (hasLoaded("internal/worker")) builtin("worker_threads");
    // A program that has no workers is spared the loading of their module.
    whenLoaded("worker_threads", () => {
      if (this.isClosed) return;
      this.isConnected = true;
      if (hasLoaded("worker_threads")) this.stopWatching = watchNewWorkers();
      if (this.handover) this.offer(this.handover);
    });
  }

  configure({ level, debug }: FilterOptions): void {
    const earlier = this.options;
    this.options = { ...earlier, level: level ?? earlier.level, debug: debug ?? earlier.debug };
    this.offer(toHandover(this.options));
  }

  close(): void {
    this.isClosed = true;
    this.stopWatching?.();
    if (this.handover) this.offer(undefined);
  }

  private offer(handover: Handover | undefined): void {
    this.handover = handover;
    if (this.isConnected) builtin("worker_threads").setEnvironmentData?.(KEY, handover as Handover);
  }
}

/**
 * What a `/register` entry does: it starts a writer, with the settings that this thread's parent has offered.
 * A bundler or a preload may run it more than once.
 */
export function register(start: (options?: object) => object): void {
  if (getMasterWriter()) return;
  // Every worker has loaded this, and asking `node:worker_threads` would cost the main thread milliseconds.
  if (hasLoaded("internal/worker") === false) return void start();
  const handover = builtin("worker_threads").getEnvironmentData?.(KEY) as Handover | undefined;
  const writer = start(handover?.options);
  if (handover?.leftOut.length)
    sessionOf(writer)!.warnOnce(
      `This worker thread logs without its parent's ${handover.leftOut.join(", ")}, which cannot cross threads. To have all settings, start a writer in the worker`,
    );
}
