import type { LogEvent, Logger } from "../../logger/types.ts";
import { createEntry, type RawEntry, type Settings } from "../../records/entry.ts";
import { setCurrentRecord } from "../../records/values/deferred.ts";
import { isCapturing } from "../filter/reveal.ts";
import { isUnknownLevel } from "../filter/visibility.ts";
import type { OutputRuns } from "./output-runs.ts";
import type { Outputs } from "./outputs.ts";
import type { EngineControls, Feature, Moment, Runtime } from "./platform.ts";
import { isNotImplemented, type Printer, type Writer } from "./printer.ts";
import type { Reporter } from "./reporter.ts";

/** What an engine is made of. */
export interface EngineParts {
  writer: Writer;
  settings: Settings;
  runtime: Runtime;
  printer: Printer;
  outputs: Outputs;
  runs: OutputRuns;
  reporter: Reporter;
  /** Sets up a level of npm `log` that the writer has not met. */
  setUpLevel(logger: Logger): void;
}

let serial = 0;

/** Takes each call from the emitter to the printer, one at a time, past the features. */
export class Engine implements EngineControls {
  readonly parts: EngineParts;
  readonly features: Feature[] = [];
  /** Whether an entry is on its way to the outputs right now. */
  isBusy = false;
  /** Whether anything but a timestamp shows an entry's time. Reading the clock is a tenth of a text line. */
  needsTime = true;
  private needsHiddenCalls = false;
  /** That of the entry being written. */
  private depth = 0;
  /** What came while an entry was being written. */
  private waiting: (() => void)[] | undefined = undefined;

  constructor(parts: EngineParts) {
    this.parts = parts;
  }

  /** Features act in the order in which they were attached. */
  attach(feature: Feature): void {
    this.features.push(feature);
    this.needsHiddenCalls ||= !!feature.needsHiddenCalls;
  }

  /** Whether some feature acts at `point`. */
  has(point: keyof Feature): boolean {
    return this.features.some((feature) => feature[point]);
  }

  notify(moment: Moment): void {
    if (moment === "exit") this.resume();
    for (const feature of this.features) feature[moment]?.();
  }

  /** The emitter's listener. */
  readonly onLog = (event: LogEvent): void => {
    if (isCapturing()) return;
    try {
      if (this.isBusy && this.parts.outputs.claimsCall(event.messageTokens)) return;
      if (isUnknownLevel(event.logger)) this.parts.setUpLevel(event.logger);
      this.admit(event);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.parts.reporter.fail("The writer", error);
    }
  };

  /** Writes a call, if the filter and the features let it. A feature that has held one passes its entry. */
  admit(event: LogEvent, entry?: RawEntry): void {
    const { features } = this;
    const isShown = this.isShown(event.logger);
    if (!isShown && !this.needsHiddenCalls) return;
    for (let index = 0; index < features.length; index++)
      if (features[index]!.admit?.(event, isShown, entry) === false) return;
    this.write(entry ?? this.createEntry(event), isShown);
  }

  isShown(logger: Logger): boolean {
    return this.parts.writer.isLoggerEnabled(logger);
  }

  createEntry(event: LogEvent): RawEntry {
    const { writer, settings, runtime } = this.parts;
    const time = this.needsTime || writer.timestampResolver ? undefined : 0;
    return createEntry(event, settings, runtime.stamp?.(event), time);
  }

  /** Takes an admitted entry the rest of the way. */
  write(entry: RawEntry, isShown: boolean): void {
    const depth = (entry.depth = this.isBusy ? this.depth + 1 : this.parts.runs.depth());
    if (depth > 1) {
      if (isShown)
        this.parts.reporter.warnOnce(
          "Dropped a line that was logged while writing a line that was itself logged by an output, a getter or toJSON",
        );
    } else if (this.isBusy) this.processInTurn(entry, isShown);
    else {
      this.isBusy = true;
      try {
        this.depth = depth;
        this.process(entry, isShown);
        if (this.waiting) this.runWaiting();
      } finally {
        this.becomeIdle();
      }
    }
  }

  /** Runs `task` between entries, so that every output gets whole lines in the same order. */
  inTurn(task: () => void): void {
    if (this.isBusy) (this.waiting ??= []).push(task);
    else task();
  }

  /** An output that has called `process.exit` never returns, so the rest of its turn is done here. */
  private resume(): void {
    this.parts.runs.leave();
    if (!this.isBusy) return;
    this.parts.outputs.resume();
    this.runWaiting();
    this.becomeIdle();
  }

  private runWaiting(): void {
    this.depth = 1;
    for (let task; (task = this.waiting?.shift());) task();
  }

  private becomeIdle(): void {
    this.isBusy = false;
    this.waiting = undefined;
    setCurrentRecord(0);
  }

  private processInTurn(entry: RawEntry, isShown: boolean): void {
    this.inTurn(() => this.process(entry, isShown));
  }

  private process(given: RawEntry, isShown: boolean): void {
    const { features } = this;
    setCurrentRecord(++serial);
    let entry: RawEntry | null = given;
    for (let index = 0; index < features.length; index++) {
      const feature = features[index]!;
      if (feature.change) entry = feature.change(entry);
      if (!entry) return;
      feature.keep?.(entry, isShown);
    }
    if (isShown) this.parts.printer.print(entry);
  }
}
