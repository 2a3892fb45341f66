import { createEntry, type RawEntry, type Settings } from "../entry/entry.ts";
import { isCapturing } from "../filter/reveal.ts";
import { isStranger } from "../filter/visibility.ts";
import type { LogEvent, Logger } from "../logger/types.ts";
import { maskText } from "../values/rules.ts";
import type { Dispatcher } from "./dispatcher.ts";
import type { Gate, Runtime } from "./platform.ts";
import { isNotImplemented, type Writer } from "./printer.ts";
import type { FailureReporter } from "./report.ts";
import { Throttle } from "./throttle.ts";

/** The parts of a writer that decide on an event. */
interface Parts {
  writer: Writer;
  settings: Settings;
  runtime: Runtime;
  /** Whether a history wants hidden calls too. */
  keepsHidden: boolean;
  /** Takes in a level of npm `log` that the writer has not met. */
  welcome(logger: Logger): void;
  fail: FailureReporter;
}

/** Makes entries of the events that pass the filter and the throttle, and hands them to the dispatcher. */
export class Intake {
  declare dispatcher: Dispatcher;
  gate: Gate | undefined = undefined;
  /** Whether only a timestamp would show an entry's time. Reading the clock is a tenth of a text line. */
  isTimeless = false;
  private throttle: Throttle | undefined = undefined;
  private readonly parts: Parts;

  constructor(parts: Parts, throttleOption: unknown) {
    this.parts = parts;
    if (throttleOption == null) return;
    this.throttle = new Throttle(throttleOption, {
      mask: (text) => maskText(parts.settings, text),
      write: (event) => this.writeCount(event),
    });
  }

  /** The emitter's listener. */
  readonly onLog = (event: LogEvent): void => {
    if (isCapturing()) return;
    try {
      const { logger } = event;
      if (isStranger(logger)) this.parts.welcome(logger);
      if (this.gate && this.hold(this.gate, this.createEntry(event))) return;
      const isShown = this.parts.writer.isLoggerEnabled(logger);
      if (this.isWanted(event, isShown)) this.dispatcher.dispatch(this.createEntry(event), isShown);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.parts.fail("The writer", error);
    }
  };

  createEntry(event: LogEvent): RawEntry {
    const { writer, settings, runtime } = this.parts;
    const time = this.isTimeless && !writer.timestampResolver ? 0 : undefined;
    return createEntry(event, settings, runtime.stamp?.(event), time);
  }

  /** Hands on what the gate holds, and what the throttle owes. */
  release(): void {
    this.gate?.release();
    this.throttle?.flush();
  }

  endThrottle(): void {
    const { throttle } = this;
    this.throttle = undefined;
    throttle?.flush();
  }

  private isWanted(event: LogEvent, isShown: boolean): boolean {
    return isShown ? !this.throttle || this.throttle.admits(event) : this.parts.keepsHidden;
  }

  private hold(gate: Gate, entry: RawEntry): boolean {
    const isShown = (): boolean => this.parts.writer.isLoggerEnabled(entry.logger);
    return gate.hold(isShown, () => {
      if (this.isWanted(entry.event, isShown())) this.dispatcher.dispatch(entry, isShown());
    });
  }

  /** The throttle's count is of no one request. */
  private writeCount(event: LogEvent): void {
    try {
      this.dispatcher.dispatch(
        { ...this.createEntry(event), context: undefined, contextFields: undefined },
        true,
      );
    } catch (error) {
      this.parts.fail("The writer", error);
    }
  }
}
