// In npm `log`, a line is made by the writer's methods, and other listeners read it from the event. The engine
// comes here only while a subclass has overridden one of those methods, or something else listens.
import { isError, isThenable } from "../../common/kinds.ts";
import type { LogRecord } from "../../common/options.ts";
import type { FailureReporter } from "../../formats/format.ts";
import defer * as text from "../../formats/text/text.ts";
import type { TimestampResolver } from "../../formats/text/timestamps.ts";
import { hasSeveralListeners } from "../../logger/emitter.ts";
import { readProperty } from "../../logger/fields.ts";
import type { LogEvent, Logger } from "../../logger/types.ts";
import { createEntry, type RawEntry, type Settings } from "../../records/entry.ts";
import { toRecord } from "../../records/views/record.ts";
import { asOutput } from "../running-writer.ts";
import type { Outputs, RoutedOutput } from "./outputs.ts";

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

export const NOT_IMPLEMENTED = "Not implemented!";

/** In npm `log`, this one error of a writer reaches the caller. */
export const isNotImplemented = (error: unknown): boolean =>
  isError(error) && readProperty(error, "message") === NOT_IMPLEMENTED;

/** Takes an entry to the outputs by way of the writer's methods, and does the work of the base methods. */
export class SubclassAdapter {
  /** The entry whose event is in the methods right now. */
  private current: RawEntry | undefined = undefined;
  /** A subclass may hand back an event later, or a copy of it. Both have the same array of arguments. */
  private readonly handedOut = new WeakMap<unknown[], RawEntry>();
  /** The end of each entry's content that is about its errors. */
  private readonly details = new WeakMap<RawEntry, string>();
  /** The outputs that the writer started with, which `writeMessage` writes to. Those added later stand beside that method. */
  private listed: RoutedOutput[] = [];

  constructor(
    private readonly writer: Writer,

    /** The methods as `LogWriter` has them. */
    private readonly base: Writer,
    private readonly outputs: Outputs,
    private readonly settings: Settings,
    private readonly fail: FailureReporter,
    private readonly hasPlatform: boolean,
  ) {}

  /** A writer with no output makes each line as text. That code is loaded now, so that no log call has to. */
  start(): void {
    this.listed = this.outputs.all;
    if (!this.listed.length) void text.joinLine;
  }

  /** The engine asks at each call, since a subclass's fields and a test's spies come after the start. */
  isNeeded(): boolean {
    return hasSeveralListeners() || this.isOverridden();
  }

  /** Sets the event's `message`, and fixes what each output will get. */
  finish(entry: RawEntry): void {
    const { outputs, listed } = this;
    const { event } = entry;
    if (!entry.payloads && (outputs.hasText || !listed.length)) this.resolveText(entry);
    entry.payloads ??= outputs.render(entry);
    if (event.message !== undefined || !listed.length) return;
    const { output, index } = listed[0]!;
    const { format } = output;
    const first = entry.payloads[index];
    if (format) event.message = typeof first === "string" ? first : format.render(entry);
    else event.message = ((first ?? toRecord(entry)) as LogRecord).message;
  }

  print(entry: RawEntry): void {
    const outputs = this.outputs;
    if (!this.isOverridden()) {
      // Text is not fixed for the outputs, so that a console can still show its objects live.
      if (outputs.hasText) this.resolveText(entry);
      else this.finish(entry);
      return outputs.write(entry);
    }

    this.finish(entry);
    if (this.listed.length) this.handedOut.set(entry.event.messageTokens, entry);
    try {
      this.current = entry;
      const result = asOutput(() => this.writer.writeMessage(entry.event), {
        depth: entry.depth + 1,
      });
      if (isThenable(result)) outputs.follow("writeMessage", result);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.fail("writeMessage", error);
    } finally {
      this.current = undefined;
    }
    if (outputs.added)
      this.writeTo(
        outputs.all.filter(({ addedAs }) => addedAs),
        entry,
      );
  }

  resolveMessageTimestamp(event: LogEvent): void {
    if (this.writer.timestampResolver && event.messageTokens.length)
      event.messageTimestamp = text.timestampOf(this.entryOf(event));
  }

  resolveMessageContent(event: LogEvent): void {
    const entry = this.entryOf(event);
    const { message, details } = text.maskedContent(entry, event.logger.messageContentDecorator);
    if (details) this.details.set(entry, details);
    event.messageContent = message + details;
  }

  resolveMessage(event: LogEvent): void {
    const entry = this.entryOf(event);
    event.message = text.joinLine(entry, event, this.details.get(entry));
  }

  writeMessage(event: LogEvent): void {
    const entry = this.entryOf(event);
    entry.event = event;
    this.finish(entry);
    const { all, added } = this.outputs;
    this.writeTo(added ? all.filter(({ addedAs }) => !addedAs) : all, entry);
  }

  private writeTo(takers: RoutedOutput[], entry: RawEntry): void {
    const payloads = entry.payloads!;
    // The subclass may have changed the text since it was made.
    for (const { output, index } of takers)
      if (output.format?.isText && payloads[index] !== null) payloads[index] = entry.event.message;
    this.outputs.write(entry, takers);
  }

  private entryOf(event: LogEvent): RawEntry {
    const { messageTokens } = event;
    if (this.current?.event.messageTokens === messageTokens) return this.current;
    return this.handedOut.get(messageTokens) ?? createEntry(event, this.settings);
  }

  /** Has the writer's methods set the event's `message`, unless a listener has. */
  private resolveText(entry: RawEntry): void {
    const writer = this.writer;
    const outer = this.current;
    const { event } = entry;
    if (event.message) return;
    this.current = entry;
    try {
      if (event.messageTimestamp) writer.resolveMessageContent(event);
      else writer.resolveMessageTokens(event);
      writer.resolveMessage(event);
    } catch (error) {
      event.message = text.bareLine(entry, this.fail, error);
    }
    this.current = outer;
  }

  private isOverridden(): boolean {
    const writer = this.writer;
    const base = this.base;
    return (
      writer.writeMessage !== base.writeMessage ||
      writer.resolveMessage !== base.resolveMessage ||
      writer.resolveMessageTokens !== base.resolveMessageTokens ||
      writer.resolveMessageContent !== base.resolveMessageContent ||
      writer.resolveMessageTimestamp !== base.resolveMessageTimestamp ||
      (!this.hasPlatform && !this.outputs.all.length)
    );
  }
}
