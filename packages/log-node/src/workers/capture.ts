// A worker thread cannot see whether its parent captures its output, so the parent's writer tells it.
import type { Worker } from "node:worker_threads";
import { builtin } from "../common/runtime.ts";
import type { StandardName } from "../destinations/process-streams.ts";

const KEY = "emitlog.capturedThreads";
/** A thread's id modulo this number is its place in the table, so the table never grows. */
const PLACES = 1024;

const placeOf = (threadId: number, name: StandardName): number =>
  2 * (threadId % PLACES) + Number(name === "stderr");

const readTable = (): Int32Array | undefined =>
  builtin("worker_threads").getEnvironmentData?.(KEY) as Int32Array | undefined;

/** Whether this thread's lines for that stream are its parent's to read. */
export function isCaptured(name: StandardName): boolean {
  const table = readTable();
  const { threadId } = builtin("worker_threads");
  return !!threadId && !!table && Atomics.load(table, placeOf(threadId, name)) === threadId;
}

/** The result marks a new worker if its output is captured. Within the worker's constructor, only Node.js can have started to read that. */
export function createCaptureMarker(): (worker: Worker) => void {
  const table = readTable() ?? new Int32Array(new SharedArrayBuffer(2 * PLACES * 4));
  builtin("worker_threads").setEnvironmentData?.(KEY, table);
  return (worker) => {
    for (const name of ["stdout", "stderr"] as const) {
      if (!worker[name]?.readableFlowing || isCaptured(name))
        Atomics.store(table, placeOf(worker.threadId, name), worker.threadId);
    }
  };
}
