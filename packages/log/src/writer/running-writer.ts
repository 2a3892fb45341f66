import { getMasterWriter } from "../logger/master.ts";
import type { Settings } from "../records/entry.ts";
import type { OutputRun } from "./engine/output-runs.ts";
import type { Host, Platform } from "./engine/platform.ts";

export const SESSION: unique symbol = Symbol.for("emitlog.session");

/**
 * A running writer. Every copy of the core uses its `settings`, `describe`, `warnOnce`, `flush`,
 * `runOutput`, `outputDepth`, `writeHistory`, `owe`, `addOutput`, `onLoss`, `platform.report` and `platform.runtime.runOutput`,
 * whatever the writer's version, so those keep their meaning.
 */
export interface RunningWriter extends Host {
  readonly settings: Settings;
  readonly platform: Platform | undefined;
  /** Notifies the features of a crash. */
  writeHistory(): void;
  /** Has `task` log what it holds back, when the writer closes or the process ends. The result undoes that. */
  owe?(task: () => void): () => void;
  /** The writer's `addOutput`. */
  addOutput?(output: unknown): () => Promise<void>;
}

/** The session of `writer` or of the master writer, if that is one of ours. */
export const sessionOf = (writer: object | null = getMasterWriter()): RunningWriter | undefined =>
  (writer as { [SESSION]?: RunningWriter } | null)?.[SESSION];

/** The running writer's `runOutput`. */
export function asOutput<Result>(task: () => Result, run?: OutputRun): Result {
  const session = sessionOf();
  const runOutput = session?.runOutput ?? session?.platform?.runtime?.runOutput;
  return runOutput ? runOutput(task, run) : task();
}
