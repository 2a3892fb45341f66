import { DEBUG } from "../../common/thresholds.ts";
import type { WriterListener } from "../../logger/emitter.ts";
import type { Filtered } from "../../logger/enabled.ts";
import type { LogEvent, Logger } from "../../logger/types.ts";
import { createEntry, type RawEntry, type Settings } from "../../records/entry.ts";
import { setCurrentRecord } from "../../records/values/deferred.ts";
import { isCapturing } from "../filter/reveal.ts";
import { isUnknownLevel } from "../filter/visibility.ts";
import { OutputRuns } from "./output-runs.ts";
import { Outputs } from "./outputs.ts";
import type { EngineControls, Feature, Moment, Platform, Runtime } from "./platform.ts";
import type { Reporter } from "./reporter.ts";
import { isNotImplemented, SubclassAdapter, type Writer } from "./subclasses.ts";

let serial = 0;

/** Takes each call from the emitter to the outputs, one at a time, past the features. */
export class Engine implements EngineControls {
  readonly runs: OutputRuns;
  readonly outputs: Outputs;
  readonly subclasses: SubclassAdapter;
  /** Whether an entry is on its way to the outputs right now. */
  isBusy = false;
  /** Each logs something that has been held back, if the writer closes or the process ends first. */
  readonly owed: Set<() => void> = new Set();
  private readonly runtime: Runtime;
  private readonly features: Feature[] = [];
  /** Whether anything but a timestamp shows an entry's time. Reading the clock is a tenth of a text line. */
  private needsTime = true;
  /** Whether a feature or an output has a use for the calls that the filter hides. */
  private takesHiddenCalls = false;
  /** Whether there may be calls that no output wants, and that no feature needs either. */
  private mayBeUnwanted = false;
  /** Whether some output has to see each entry within its log call. */
  private isEager = false;
  /** How many outputs deep the current entry was logged. */
  private depth = 0;
  /** What came while an entry was being written. */
  private waiting: (() => void)[] | undefined = undefined;
  /** Sets up a level of npm `log` that the writer has not met. */
  private setUpLevel: ((logger: Logger) => void) | undefined = undefined;

  /** `base` has the writer's methods as they are before any subclass. */
  constructor(
    private readonly writer: Writer,
    base: Writer,
    readonly settings: Settings,
    platform: Platform | undefined,
    private readonly reporter: Reporter,
  ) {
    this.runtime = platform?.runtime ?? {};
    this.runs = new OutputRuns(this.runtime.createRunStorage);
    this.outputs = new Outputs(platform, this.runs, reporter);
    this.subclasses = new SubclassAdapter(
      writer,
      base,
      this.outputs,
      settings,
      reporter.fail,
      !!platform,
    );
  }

  /** Called once the outputs are open. */
  start(setUpLevel: (logger: Logger) => void): void {
    this.setUpLevel = setUpLevel;
    this.subclasses.start();
    this.reviewOutputs();
  }

  /** Called whenever an output has come or gone. */
  reviewOutputs(): void {
    const outputs = this.outputs.all.map(({ output }) => output);
    const needsHiddenCalls = this.has("needsHiddenCalls");
    (this.onLog as WriterListener).unwantedMark = undefined;
    this.takesHiddenCalls = needsHiddenCalls || outputs.some(({ chooser }) => chooser);
    this.mayBeUnwanted =
      this.outputs.wantedThreshold < DEBUG && !needsHiddenCalls && !this.has("reroutes");
    this.settings.hasColor ||= outputs.some(({ hasColor }) => hasColor);
    this.isEager = outputs.some(({ isEager }) => isEager);
    this.needsTime =
      this.features.length > 0 ||
      this.outputs.all.some(({ output, route }) => !output.format?.isText || route.passes);
  }

  /** Features act in the order in which they were attached. */
  attach(feature: Feature): void {
    this.features.push(feature);
  }

  has(point: keyof Feature): boolean {
    return this.features.some((feature) => feature[point]);
  }

  notify(moment: Moment): void {
    if (moment === "exit") {
      this.resume();
      this.logOwed();
    }
    for (const feature of this.features) feature[moment]?.();
  }

  logOwed(): void {
    for (const task of this.owed) task();
    this.owed.clear();
  }

  /** The emitter's listener. */
  readonly onLog = (event: LogEvent): void => {
    if (isCapturing()) return;
    try {
      if (this.isBusy && this.outputs.claimsCall(event.messageTokens)) return;
      if (isUnknownLevel(event.logger)) this.setUpLevel!(event.logger);
      this.admit(event);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.reporter.fail("The writer", error);
    }
  };

  admit(event: LogEvent, entry?: RawEntry): void {
    const { features } = this;
    const isShown = this.isShown(event.logger);
    if (!isShown && !this.takesHiddenCalls) return;
    if (this.mayBeUnwanted && this.isUnwanted(event.logger)) return;
    for (let index = 0; index < features.length; index++)
      if (features[index]!.admit?.(event, isShown, entry) === false) return;
    this.write(entry ?? this.createEntry(event), isShown);
  }

  isShown(logger: Logger): boolean {
    return this.writer.isLoggerEnabled(logger);
  }

  createEntry(event: LogEvent): RawEntry {
    const { writer, settings, runtime } = this;
    const time = this.needsTime || writer.timestampResolver ? undefined : 0;
    return createEntry(event, settings, runtime.stamp?.(event), time, this.outputs.added);
  }

  write(entry: RawEntry, isShown: boolean): void {
    const depth = (entry.depth = this.isBusy ? this.depth + 1 : this.runs.depth());
    if (depth > 1) {
      if (isShown)
        this.reporter.warnOnce(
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

  print(entry: RawEntry): void {
    if (this.subclasses.isNeeded()) this.subclasses.print(entry);
    else this.outputs.write(entry);
  }

  render(entry: RawEntry): void {
    if (this.subclasses.isNeeded()) this.subclasses.finish(entry);
    else entry.payloads ??= this.outputs.render(entry);
  }

  canRenderLater(): boolean {
    return !this.isEager && !this.writer.timestampResolver && !this.subclasses.isNeeded();
  }

  inTurn(task: () => void): void {
    if (this.isBusy) (this.waiting ??= []).push(task);
    else task();
  }

  /** Such a logger is marked, so that its next calls end where hidden ones do. */
  private isUnwanted(logger: Filtered): boolean {
    if (this.outputs.wants(logger) || this.subclasses.isNeeded()) return false;
    logger._unwanted = (this.onLog as WriterListener).unwantedMark ??= {
      writeMessage: this.writer.writeMessage,
    };
    return true;
  }

  /** An output that calls `process.exit` never returns, so this finishes the entry that it interrupted. */
  private resume(): void {
    this.runs.leave();
    if (!this.isBusy) return;
    this.outputs.resume();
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
    }
    if (!isShown) this.outputs.writeHidden(entry);
    for (let index = 0; index < features.length; index++) features[index]!.keep?.(entry, isShown);
    if (isShown) this.print(entry);
  }
}
