import { adopt, allRoots, isStranger, withDescendants } from "../filter/visibility.ts";
import { renderWord } from "../format/message.ts";
import { createTimestampResolver, parseTimeMode } from "../format/timestamp.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import { shared } from "../logger/shared.ts";
import type { InitEvent, LogEvent, Logger } from "../logger/types.ts";
import { createEntry, ENTRY, type Entry, type WrittenEvent } from "../record/entry.ts";
import { messageOf } from "../record/kinds.ts";
import type { Settings } from "../record/settings.ts";
import type { WriterOptions } from "../settings/options.ts";
import {
  createVariableReader,
  type Env,
  parseFlag,
  readOption,
  type VariableReader,
  wholeNumber,
} from "../settings/parse.ts";
import { setDefaultNamespace } from "./default-namespace.ts";
import { Dispatcher, isNotImplemented } from "./dispatcher.ts";
import { type Filter, installFilter, readFilter, uninstallFilter } from "./filtering.ts";
import { registerMasterWriter, unregisterMasterWriter } from "./master.ts";
import { Outputs } from "./outputs.ts";
import { readSettings } from "./read-settings.ts";
import { report } from "./report.ts";
import type { Platform, Session, Writer } from "./types.ts";

const MANY_NAMESPACES = 10_000;

/** The life of one writer: its settings, its listeners, and what it reports. */
export class WriterSession implements Session {
  readonly writer: Writer;
  readonly platform: Platform;
  readonly readVariable: VariableReader;
  readonly outputs: Outputs = new Outputs(this);
  readonly settings: Settings;
  readonly historySize: number;
  declare dispatcher: Dispatcher;
  filter: Filter;
  depth = 0;
  isClosed = false;
  private warnings?: string[] = [];
  private readonly reported = new Set<string>();
  private readonly namespaces = new Set<string | null>();

  constructor(writer: Writer, env: Env, options: WriterOptions<unknown>, platform: Platform) {
    this.writer = writer;
    this.platform = platform;
    this.readVariable = createVariableReader(env, (message) => this.warnOnce(message));
    this.filter = readFilter(
      options,
      this.readVariable,
      platform.readThreshold?.(this.readVariable),
    );
    this.historySize = readOption("history", options.history, wholeNumber(0)) ?? 0;
    this.settings = readSettings(options, this.readVariable, platform.inspect);
  }

  /** Registers the writer and starts listening. If that fails, nothing is left behind. */
  start(options: WriterOptions<unknown>, usualTest: unknown): void {
    const { writer, readVariable, outputs } = this;
    const timeMode =
      readOption("time", options.time, parseTimeMode) ?? readVariable(["LOG_TIME"], parseTimeMode);
    if (timeMode) writer.timestampResolver = createTimestampResolver(timeMode);
    if (!this.historySize && !this.platform.intercept) {
      // Compared at each call, as a subclass's fields are set only after this constructor.
      Object.assign(this.onLog, { writer, usualTest } satisfies WriterListener);
    }

    registerMasterWriter(writer);
    try {
      if (options.defaultNamespace) setDefaultNamespace(options.defaultNamespace);
      shared.isVerbose = readVariable(["LOG_VERBOSE", "DEBUG_VERBOSE"], parseFlag);
      this.platform.prepare?.(this);
      outputs.open(options.outputs);
      this.dispatcher = new Dispatcher(this);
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

  warnOnce(message: string, key: string = message): void {
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (this.warnings) this.warnings.push(message);
    else report(message, this.platform);
  }

  fail(name: string, error: unknown): void {
    if (!this.reported.has(name))
      this.warnOnce(`${name} failed, so lines may be missing: ${this.describe(error)}`, name);
  }

  describe(error: unknown): string {
    const messageTokens = [messageOf(error)];
    return renderWord(
      messageTokens[0],
      createEntry({ logger: allRoots()[0]!, messageTokens }, this.settings),
    );
  }

  entryOf(event: WrittenEvent): Entry {
    if (event[ENTRY]) return event[ENTRY];
    const entry = (event[ENTRY] = createEntry(event, this.settings));
    entry.stamps = this.platform.stamp?.(event);
    return entry;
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
      if (!this.platform.intercept?.(event)) this.dispatcher.handle(event);
    } catch (error) {
      if (isNotImplemented(error)) throw error;
      this.fail("The writer", error);
    }
  };
}
