import { currentContext, failedContext } from "../context/context.ts";
import type { RawEntry } from "../entry/entry.ts";
import { applySerializers } from "../entry/serializers.ts";
import { ERROR } from "../settings/threshold.ts";
import { setCurrentRecord } from "../values/deferred.ts";
import type { History } from "./history.ts";
import type { Runtime } from "./platform.ts";
import type { Printer } from "./printer.ts";
import type { FailureReporter } from "./report.ts";
import type { Transform } from "./transform.ts";

/** The parts of a writer that an entry passes. */
export interface Stages {
  transform: Transform | undefined;
  history: History | undefined;
  printer: Printer;
  runtime: Runtime;
  fail: FailureReporter;
  warnOnce(message: string): void;
}

let serial = 0;

/** Takes entries through `transform` to the printer or the history, one at a time. */
export class Dispatcher {
  isBusy = false;
  private readonly stages: Stages;
  /** What came while an entry was being written. */
  private waiting: (() => void)[] | undefined = undefined;

  constructor(stages: Stages) {
    this.stages = stages;
  }

  /** Writes an entry or keeps it as history, whichever is due. */
  dispatch(entry: RawEntry, isShown: boolean): void {
    const { printer } = this.stages;
    const depth = this.isBusy ? printer.depth + 1 : (entry.context?.depth ?? 0);
    if (depth > 1) {
      if (isShown)
        this.stages.warnOnce(
          "Dropped a line that was logged while writing a line that was itself logged by an output, a getter or toJSON",
        );
    } else if (this.isBusy) this.processInTurn(entry, isShown);
    else {
      this.isBusy = true;
      try {
        printer.depth = depth;
        this.process(entry, isShown);
        printer.depth = 1;
        if (this.waiting) for (const task of this.waiting) task();
      } finally {
        this.isBusy = false;
        this.waiting = undefined;
        setCurrentRecord(0);
      }
    }
  }

  /** Runs `task` between entries, so that every output gets whole lines in the same order. */
  inTurn(task: () => void): void {
    if (this.isBusy) (this.waiting ??= []).push(task);
    else task();
  }

  /** Writes what was kept outside any context, and in the one that failed. */
  writeCrashHistory(): void {
    this.inTurn(() => {
      this.writeHistory(this);
      this.writeHistory(failedContext() ?? currentContext() ?? this.outerScope());
    });
  }

  private processInTurn(entry: RawEntry, isShown: boolean): void {
    this.inTurn(() => this.process(entry, isShown));
  }

  private process(given: RawEntry, isShown: boolean): void {
    const { transform, history, printer } = this.stages;
    setCurrentRecord(++serial);
    const { context } = given;
    applySerializers(given);
    const entry = transform ? this.transform(transform, given) : given;
    if (!entry) return;
    if (!isShown) {
      if (entry !== given || !printer.canWait() || !history!.canWait(entry)) printer.finish(entry);
      return history!.keep(context ?? this.outerScope(), entry);
    }
    if (history && entry.levelIndex === ERROR) this.writeHistory(context ?? this.outerScope());
    printer.print(entry);
  }

  private transform(transform: Transform, entry: RawEntry): RawEntry | null {
    try {
      return transform(entry);
    } catch (error) {
      this.stages.fail("transform", error, "such records are written unchanged");
      return entry;
    }
  }

  private outerScope(): object {
    return this.stages.runtime.scope?.() ?? this;
  }

  private writeHistory(scope: object): void {
    const { history, printer } = this.stages;
    for (const entry of history?.take(scope) ?? []) {
      printer.finish(entry);
      printer.print(entry);
    }
  }
}
