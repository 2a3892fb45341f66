import { hasConsoleFormats } from "../common/colors.ts";
import type { VariableReader } from "../common/environment.ts";
import { escapeControls } from "../common/escape.ts";
import { errorMessage } from "../common/kinds.ts";
import type { LogRecord } from "../common/options.ts";
import { getMasterWriter } from "../logger/master.ts";
import type { Settings } from "../records/entry.ts";
import type { OutputRun } from "./engine/output-runs.ts";
import type { Chooser, Host, Platform } from "./engine/platform.ts";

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

/** Tells a person about a fault in logging itself. */
export function report(message: string, session: RunningWriter | undefined = sessionOf()): void {
  try {
    if (session?.platform?.report) session.platform.report(escapeControls(message));
    else
      console.warn(...(hasConsoleFormats() ? ["%s"] : []), `emitlog: ${escapeControls(message)}`);
  } catch {
    // There is nowhere left to say it.
  }
}

/** Makes a function that reports the first error it gets, after `message`. The running writer redacts it, or else the `closed` one. */
export function createErrorReporter(
  message: string,
): (error: unknown, closed?: RunningWriter) => void {
  let isReported = false;
  return (error, closed) => {
    if (isReported) return;
    isReported = true;
    const session = sessionOf() ?? closed;
    const cause = session?.describe(error) ?? errorMessage(error);
    report(typeof cause === "string" ? `${message}: ${cause}` : message, session);
  };
}

// What our own record outputs may have beyond `RecordOutput`. Writers of any version look for these symbols.

export const ON_OPEN: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onOpen");
export const ON_HOLD: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onHold");
export const CLAIMS_CALL: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.claimsCall");
export const ONLY_QUEUES: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.onlyQueues");
export const CHOOSES: unique symbol = /* @__PURE__ */ Symbol.for("emitlog.chooses");

export interface OutputHooks {
  /** Called when a writer starts, with the reader of its variables. An older writer gives no `warn`. */
  [ON_OPEN]?: (readVariable: VariableReader, warn?: (message: string) => void) => unknown;
  /** Called within the log call, for a record that the output will get later. */
  [ON_HOLD]?: (record: LogRecord) => unknown;
  /** Whether a call that came during its `write` is only that record again. */
  [CLAIMS_CALL]?: (tokens: unknown[]) => boolean;
  /** Its `write` runs none of the program's code, so the program's own lines need no run that follows it. */
  [ONLY_QUEUES]?: boolean;
  [CHOOSES]?: Chooser;
}
