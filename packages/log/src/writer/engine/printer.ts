import { createEntry, type RawEntry, type Settings } from "../../records/entry.ts";
import { hasSeveralListeners } from "../../logger/emitter.ts";
import { readProperty } from "../../logger/fields.ts";
import type { LogEvent, Logger } from "../../logger/types.ts";
import { maskedMessage, toRecord } from "../../records/views/record.ts";
import { escapeControls } from "../../common/escape.ts";
import type { TimestampResolver } from "../../formats/text/timestamps.ts";
import { isError, isThenable } from "../../common/kinds.ts";
import type { Outputs } from "./outputs.ts";
import type { FailureReporter } from "./reporter.ts";
import { asOutput } from "../running-writer.ts";

/** What the core calls on a writer. `LogWriter` documents each. */
export interface Writer {
  timestampResolver?: TimestampResolver;
  isLoggerEnabled(logger: Logger): boolean;
  setupLevelLogger(logger: Logger): void;
  resolveMessageTokens(event: LogEvent): void;
  resolveMessageTimestamp(event: LogEvent): void;
  resolveMessageContent(event: LogEvent): void;
  resolveMessage(event: LogEvent): void;
  writeMessage(event: LogEvent): unknown;
  flush(): Promise<void>;
}

/** The methods that let a call take a short cut, as long as they are not overridden. */
export type BaseMethods = Omit<Writer, "timestampResolver" | "setupLevelLogger" | "flush">;

export const copyMethods = ({ prototype: writer }: { prototype: Writer }): BaseMethods => ({
  isLoggerEnabled: writer.isLoggerEnabled,
  resolveMessageTokens: writer.resolveMessageTokens,
  resolveMessageTimestamp: writer.resolveMessageTimestamp,
  resolveMessageContent: writer.resolveMessageContent,
  resolveMessage: writer.resolveMessage,
  writeMessage: writer.writeMessage,
});

export const NOT_IMPLEMENTED = "Not implemented!";

export const isNotImplemented = (error: unknown): boolean =>
  isError(error) && readProperty(error, "message") === NOT_IMPLEMENTED;

/** Takes an entry to the outputs, through the writer's methods where those have a say. */
export class Printer {
  /** Whether any line is the one that the `resolve…` methods make. */
  usesText = true;
  private isEager = false;
  private readonly writer: Writer;
  /** The methods as `LogWriter` has them. */
  private readonly base: BaseMethods;
  private readonly outputs: Outputs;
  private readonly settings: Settings;
  private readonly fail: FailureReporter;
  /** The methods get only an event, or a copy of it. Its entry is known by its arguments. */
  private current: RawEntry | undefined = undefined;
  private readonly handedOut = new WeakMap<unknown[], RawEntry>();

  constructor(
    writer: Writer,
    base: BaseMethods,
    outputs: Outputs,
    settings: Settings,
    fail: FailureReporter,
  ) {
    this.writer = writer;
    this.base = base;
    this.outputs = outputs;
    this.settings = settings;
    this.fail = fail;
  }

  /** Called once the outputs are open. */
  start(): void {
    const { slots } = this.outputs;
    this.isEager = slots.some(({ output }) => output.isEager);
    this.usesText = !slots.length || slots.some(({ output }) => output.format?.isText);
  }

  entryOf(event: LogEvent): RawEntry {
    const { messageTokens } = event;
    if (this.current?.event.messageTokens === messageTokens) return this.current;
    return this.handedOut.get(messageTokens) ?? createEntry(event, this.settings);
  }

  /** Whether a line made later would be the same, and nobody would miss it meanwhile. */
  canWait(): boolean {
    return (
      !this.isEager &&
      !this.writer.timestampResolver &&
      !hasSeveralListeners() &&
      this.hasBaseMethods()
    );
  }

  /** Fixes what each output gets, and sets the event's `message`. */
  finish(entry: RawEntry): void {
    if (entry.payloads) return;
    if (this.usesText) this.renderText(entry);
    entry.payloads = this.outputs.render(entry);
    if (this.usesText || entry.event.message) return;
    const { output, index } = this.outputs.slots[0]!;
    const [{ format }, first] = [output, entry.payloads[index]];
    if (format) entry.event.message = typeof first === "string" ? first : format.render(entry);
    else entry.event.message = ((first ?? toRecord(entry)) as { message: string }).message;
  }

  print(entry: RawEntry): void {
    const { writer, outputs } = this;
    if (this.hasBaseMethods() && outputs.slots.length) {
      // With nobody to see the event, each format may take its shortest way to the line.
      if (!this.usesText) {
        if (hasSeveralListeners()) this.finish(entry);
      } else if (writer.timestampResolver || hasSeveralListeners()) this.renderText(entry);
      return outputs.write(entry);
    }

    this.finish(entry);
    // A subclass may hand the event back later.
    if (outputs.slots.length) this.handedOut.set(entry.event.messageTokens, entry);
    try {
      this.current = entry;
      const result = asOutput(() => writer.writeMessage(entry.event), { depth: entry.depth + 1 });
      if (result && isThenable(result)) outputs.follow("writeMessage", result);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.fail("writeMessage", error);
    } finally {
      this.current = undefined;
    }
  }

  /** The base `writeMessage`, for a subclass that calls it. */
  deliver(event: LogEvent): void {
    const entry = this.entryOf(event);
    entry.event = event;
    this.finish(entry);
    this.outputs.write(entry);
  }

  /** The event's `message`, which the writer's methods make unless a listener has. */
  renderText(entry: RawEntry): string {
    const { writer, current } = this;
    const { event } = entry;
    if (event.message || entry.payloads) return event.message!;
    this.current = entry;
    try {
      if (event.messageTimestamp) writer.resolveMessageContent(event);
      else writer.resolveMessageTokens(event);
      writer.resolveMessage(event);
    } catch (error) {
      this.fail("Formatting", error);
      event.message = escapeControls(maskedMessage(entry));
    }
    this.current = current;
    return event.message!;
  }

  /** Asked at each call, since a subclass's fields and a test's spies come after the start. */
  private hasBaseMethods(): boolean {
    const { writer, base } = this;
    return (
      writer.writeMessage === base.writeMessage &&
      writer.resolveMessage === base.resolveMessage &&
      writer.resolveMessageTokens === base.resolveMessageTokens &&
      writer.resolveMessageContent === base.resolveMessageContent &&
      writer.resolveMessageTimestamp === base.resolveMessageTimestamp
    );
  }
}
