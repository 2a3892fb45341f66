import { ERROR } from "../filter/threshold.ts";
import { adopt, allRoots, isStranger, withDescendants } from "../filter/visibility.ts";
import { escapeControls } from "../format/escape.ts";
import { renderWord } from "../format/message.ts";
import { createTimestampResolver, parseTimeMode } from "../format/timestamp.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import { readProperty } from "../logger/fields.ts";
import { shared } from "../logger/shared.ts";
import type { InitEvent, LogEvent, Logger } from "../logger/types.ts";
import { createEntry, type Entry } from "../record/entry.ts";
import { isError } from "../record/kinds.ts";
import { toRecord } from "../record/record.ts";
import { applyTransform } from "../record/transform.ts";
import type { WriterOptions } from "../settings/options.ts";
import {
  createVariableReader,
  type Env,
  parseFlag,
  readOption,
  type VariableReader,
  wholeNumber,
} from "../settings/parse.ts";
import { readSettings, type Settings } from "../settings/settings.ts";
import { setDefaultNamespace } from "./default-namespace.ts";
import { type Filter, installFilter, readFilter, uninstallFilter } from "./filtering.ts";
import { History } from "./history.ts";
import type { LogWriter } from "./log-writer.ts";
import { registerMasterWriter, unregisterMasterWriter } from "./master.ts";
import { isThenable, Outputs } from "./outputs.ts";
import type { Platform } from "./platform.ts";
import { report } from "./report.ts";

export const ENTRY: unique symbol = Symbol.for("emitlog.entry");

export type WrittenEvent = LogEvent & { [ENTRY]?: Entry };

export const NOT_IMPLEMENTED = "Not implemented!";
const MANY_NAMESPACES = 10_000;
let serial = 0;

/** The life of one writer: it takes each event from the emitter to `writeMessage`. */
export class Session {
  readonly writer: LogWriter;
  readonly platform: Platform;
  readonly readVariable: VariableReader;
  readonly outputs: Outputs = new Outputs(this);
  readonly settings: Settings;
  filter: Filter;
  history?: History;
  /** Whether any line is made by the writer's text methods. */
  usesText = true;
  /** 1 while writing a line that was itself logged from within a log call. */
  depth = 0;
  isClosed = false;
  private warnings?: string[] = [];
  private readonly reported = new Set<string>();
  private readonly namespaces = new Set<string | null>();
  private nested?: LogEvent[];
  private isBusy = false;

  constructor(writer: LogWriter, env: Env, options: WriterOptions<unknown>, platform: Platform) {
    this.writer = writer;
    this.platform = platform;
    this.readVariable = createVariableReader(env, (message) => this.warnOnce(message));
    this.filter = readFilter(
      options,
      this.readVariable,
      platform.readThreshold?.(this.readVariable),
    );
    this.settings = readSettings(options, this.readVariable, platform.inspect);
  }

  /** Registers the writer and starts listening. If that fails, nothing is left behind. */
  start(options: WriterOptions<unknown>, usualTest: unknown): void {
    const { writer, readVariable, outputs } = this;
    const timeMode =
      readOption("time", options.time, parseTimeMode) ?? readVariable(["LOG_TIME"], parseTimeMode);
    const historySize = readOption("history", options.history, wholeNumber(0));
    if (timeMode) writer.timestampResolver = createTimestampResolver(timeMode);
    if (historySize) this.history = new History(historySize);
    if (!historySize && !this.platform.intercept) {
      // Compared at each call, as a subclass's fields are set only after this constructor.
      Object.assign(this.onLog, { writer, usualTest } satisfies WriterListener);
    }

    registerMasterWriter(writer);
    try {
      if (options.defaultNamespace) setDefaultNamespace(options.defaultNamespace);
      shared.isVerbose = readVariable(["LOG_VERBOSE", "DEBUG_VERBOSE"], parseFlag);
      this.platform.prepare?.(this);
      outputs.open(options.outputs);
      this.usesText =
        !outputs.slots.length || outputs.slots.some(({ output }) => output.format === "text");
      this.platform.start?.(this);
      installFilter(this.filter);
      for (const logger of withDescendants(allRoots())) this.onInit({ logger });
      emitter.on("init", this.onInit).on("log", this.onLog);
      compactListeners();
    } catch (error) {
      void this.close();
      throw error;
    }
    // Only now can the platform tell where and how to say them.
    const { warnings } = this;
    this.warnings = undefined;
    for (const warning of warnings!) report(warning, this.platform);
  }

  close(): Promise<void> {
    if (this.isClosed) return Promise.resolve();
    this.isClosed = true;
    this.platform.close?.();
    emitter.off("init", this.onInit).off("log", this.onLog);
    uninstallFilter();
    for (const root of allRoots() as Partial<Logger>[]) {
      delete root.levelMessagePrefix;
      delete root.namespaceMessagePrefix;
      delete root.messageContentDecorator;
    }
    shared.defaultNamespace = shared.isVerbose = undefined;
    unregisterMasterWriter();
    return this.outputs.settle(true);
  }

  /** Reports `message`, unless one with the same `key` has been. */
  warnOnce(message: string, key: string = message): void {
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (this.warnings) this.warnings.push(message);
    else report(message, this.platform);
  }

  /** Reports the first failure of the part called `name`. */
  fail(name: string, error: unknown): void {
    if (!this.reported.has(name))
      this.warnOnce(`${name} failed, so lines may be missing: ${this.describe(error)}`, name);
  }

  /** An error's message, redacted, since it may quote the record. */
  describe(error: unknown): string {
    const messageTokens = [isError(error) ? readProperty(error, "message") : error];
    return renderWord(
      messageTokens[0],
      createEntry({ logger: allRoots()[0]!, messageTokens }, this.settings),
    );
  }

  /** The event taken apart. That is left until it is needed, as a subclass may change the tokens. */
  entryOf(event: WrittenEvent): Entry {
    if (event[ENTRY]) return event[ENTRY];
    const entry = (event[ENTRY] = createEntry(event, this.settings));
    entry.stamps = this.platform.stamp?.(event);
    return entry;
  }

  /** Writes the hidden lines that `scope` has kept. */
  writeHistory(scope: object = this.scope()): void {
    for (const event of this.history?.take(scope) ?? []) this.write(event);
  }

  /** Writes an event or keeps it as history, whichever is due. */
  handle(event: LogEvent): void {
    const isShown = this.writer.isLoggerEnabled(event.logger);
    if (!isShown && !this.history) return;
    const depth = this.isBusy ? this.depth + 1 : (shared.context?.getStore()?.depth ?? 0);
    if (depth > 1) {
      if (isShown)
        this.warnOnce(
          "Dropped a line that was logged while writing a line that was itself logged by an output, a getter or toJSON",
        );
    } else if (this.isBusy) {
      // It waits its turn, so that every output gets whole lines in the same order.
      if (this.platform.stamp) this.entryOf(event);
      (this.nested ??= []).push(event);
    } else {
      this.isBusy = true;
      try {
        this.depth = depth;
        this.process(event, isShown);
        this.depth = 1;
        if (this.nested)
          for (const next of this.nested)
            this.process(next, this.writer.isLoggerEnabled(next.logger));
      } finally {
        this.isBusy = false;
        this.nested = undefined;
        shared.writing = 0;
      }
    }
  }

  private scope(): object {
    return shared.context?.getStore() ?? this.platform.scope?.() ?? this;
  }

  private process(given: LogEvent, isShown: boolean): void {
    shared.writing = ++serial;
    const event = this.settings.transform ? this.transform(given) : given;
    if (!event) return;
    if (!event.message) this.resolve(event);
    if (isShown) {
      if (this.history && event.logger.levelIndex === ERROR) this.writeHistory();
      this.write(event);
    } else {
      // Only its finished forms are kept, so the values may change or be collected.
      this.outputs.write(event, true);
      Object.assign(this.entryOf(event), { isKept: true, context: undefined });
      this.history?.keep(this.scope(), event);
    }
  }

  private transform(event: LogEvent): WrittenEvent | undefined {
    try {
      const entry = applyTransform(this.entryOf(event), this.settings.transform!);
      return entry ? { ...event, logger: entry.logger, [ENTRY]: entry } : undefined;
    } catch (error) {
      this.warnOnce(
        `transform failed, so such records are written unchanged: ${this.describe(error)}`,
        "transform",
      );
      return event;
    }
  }

  private resolve(event: LogEvent): void {
    try {
      if (this.usesText) {
        this.writer.resolveMessageTokens(event);
        this.writer.resolveMessage(event);
      } else {
        const { output } = this.outputs.slots[0]!;
        event.message = output.format
          ? (output.render(event) as string)
          : toRecord(this.entryOf(event)).message;
      }
    } catch (error) {
      this.fail("Formatting", error);
      event.message = escapeControls(toRecord(this.entryOf(event)).message);
    }
  }

  private write(event: LogEvent): void {
    try {
      const result = this.writer.writeMessage(event);
      if (result && isThenable(result)) this.outputs.follow("writeMessage", result);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.fail("writeMessage", error);
    }
  }

  private readonly onInit = ({ logger }: InitEvent): void => {
    if (!logger.namespace) this.writer.setupLevelLogger(logger);
    else if (
      this.namespaces.size <= MANY_NAMESPACES &&
      this.namespaces.add(logger.namespace).size > MANY_NAMESPACES
    ) {
      this.warnOnce(
        "Over 10,000 namespaces exist, and each is kept for ever. Put changing values in log.with({ id }), not in log.get()",
      );
    }
  };

  private readonly onLog = (event: LogEvent): void => {
    if (shared.captures) return;
    try {
      if (isStranger(event.logger)) {
        adopt(event.logger);
        installFilter(this.filter);
        this.writer.setupLevelLogger(event.logger.levelRoot);
      }
      if (!this.platform.intercept?.(event)) this.handle(event);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.fail("The writer", error);
    }
  };
}

const isNotImplemented = (error: unknown): boolean =>
  isError(error) && readProperty(error, "message") === NOT_IMPLEMENTED;
