import { escapeControls } from "../format/escape.ts";
import { toRecord } from "../format/record.ts";
import { readProperty } from "../logger/fields.ts";
import { shared } from "../logger/shared.ts";
import type { LogEvent } from "../logger/types.ts";
import { ENTRY, type WrittenEvent } from "../record/entry.ts";
import { isError, isThenable } from "../record/kinds.ts";
import { ERROR } from "../settings/threshold.ts";
import { History } from "./history.ts";
import { applyTransform } from "./transform.ts";
import type { Session } from "./types.ts";

export const NOT_IMPLEMENTED = "Not implemented!";

export const isNotImplemented = (error: unknown): boolean =>
  isError(error) && readProperty(error, "message") === NOT_IMPLEMENTED;

let serial = 0;

/** Takes each event through `transform` and the formats to `writeMessage`, one event at a time. */
export class Dispatcher {
  private readonly session: Session;
  private readonly history: History | undefined;
  /** Whether any line is made by the writer's text methods. */
  private readonly usesText: boolean;
  private nested?: LogEvent[];
  private isBusy = false;

  constructor(session: Session) {
    const { slots } = session.outputs;
    this.session = session;
    this.history = session.historySize ? new History(session.historySize) : undefined;
    this.usesText = !slots.length || slots.some(({ output }) => output.format === "text");
  }

  /** Writes the hidden lines that `scope` has kept. */
  writeHistory(scope: object = this.scope()): void {
    for (const event of this.history?.take(scope) ?? []) this.write(event);
  }

  /** Writes an event or keeps it as history, whichever is due. */
  handle(event: LogEvent): void {
    const { session } = this;
    const isShown = session.writer.isLoggerEnabled(event.logger);
    if (!isShown && !this.history) return;
    const depth = this.isBusy ? session.depth + 1 : (shared.context?.getStore()?.depth ?? 0);
    if (depth > 1) {
      if (isShown)
        this.session.warnOnce(
          "Dropped a line that was logged while writing a line that was itself logged by an output, a getter or toJSON",
        );
    } else if (this.isBusy) {
      // It waits its turn, so that every output gets whole lines in the same order.
      if (this.session.platform.stamp) this.session.entryOf(event);
      (this.nested ??= []).push(event);
    } else {
      this.isBusy = true;
      try {
        session.depth = depth;
        this.process(event, isShown);
        session.depth = 1;
        if (this.nested)
          for (const next of this.nested)
            this.process(next, this.session.writer.isLoggerEnabled(next.logger));
      } finally {
        this.isBusy = false;
        this.nested = undefined;
        shared.writing = 0;
      }
    }
  }

  private scope(): object {
    return shared.context?.getStore() ?? this.session.platform.scope?.() ?? this.session;
  }

  private process(given: LogEvent, isShown: boolean): void {
    shared.writing = ++serial;
    const event = this.session.settings.transform ? this.transform(given) : given;
    if (!event) return;
    if (!event.message) this.resolve(event);
    if (isShown) {
      if (this.history && event.logger.levelIndex === ERROR) this.writeHistory();
      this.write(event);
    } else {
      // Its forms are finished now, as its values may change before it is written.
      this.session.outputs.write(event, true);
      Object.assign(this.session.entryOf(event), { isKept: true, context: undefined });
      this.history?.keep(this.scope(), event);
    }
  }

  private transform(event: LogEvent): WrittenEvent | undefined {
    try {
      const entry = applyTransform(this.session.entryOf(event), this.session.settings.transform!);
      return entry ? { ...event, logger: entry.logger, [ENTRY]: entry } : undefined;
    } catch (error) {
      this.session.warnOnce(
        `transform failed, so such records are written unchanged: ${this.session.describe(error)}`,
        "transform",
      );
      return event;
    }
  }

  private resolve(event: LogEvent): void {
    try {
      if (this.usesText) {
        this.session.writer.resolveMessageTokens(event);
        this.session.writer.resolveMessage(event);
      } else {
        const { output } = this.session.outputs.slots[0]!;
        event.message = output.format
          ? (output.render(event) as string)
          : toRecord(this.session.entryOf(event)).message;
      }
    } catch (error) {
      this.session.fail("Formatting", error);
      event.message = escapeControls(toRecord(this.session.entryOf(event)).message);
    }
  }

  private write(event: LogEvent): void {
    try {
      const result = this.session.writer.writeMessage(event);
      if (result && isThenable(result)) this.session.outputs.follow("writeMessage", result);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.session.fail("writeMessage", error);
    }
  }
}
