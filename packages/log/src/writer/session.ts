import type { RawEntry, Settings } from "../entry/entry.ts";
import { createStandIn } from "../entry/stand-in.ts";
import { adopt } from "../filter/visibility.ts";
import type { Format } from "../formats/format.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import { getMasterWriter } from "../logger/master.ts";
import { getRoot } from "../logger/tree.ts";
import type { Logger } from "../logger/types.ts";
import { describeThrown } from "../masking/text.ts";
import { readDefaultNamespace, setDefaultNamespace } from "../settings/default-namespace.ts";
import type { FilterOptions, LineOutput, WriterOptions } from "../settings/options.ts";
import {
  createVariableReader,
  type Env,
  parseFlag,
  readOption,
  type VariableReader,
  wholeNumber,
} from "../settings/parse.ts";
import { findUnknownOptions } from "../settings/unknown-options.ts";
import { createTimestampResolver, readTimeMode, type TimeMode } from "../text/timestamp.ts";
import { setVerbose } from "../values/deferred.ts";
import { isThenable } from "../values/kinds.ts";
import { Dispatcher } from "./dispatcher.ts";
import {
  changeFilter,
  type Filter,
  installFilter,
  lastShown,
  readFilter,
  uninstallFilter,
} from "./filtering.ts";
import { History } from "./history.ts";
import { Intake } from "./intake.ts";
import { prepareLoggers } from "./loggers.ts";
import {
  changeMasterWriter,
  checkVacancy,
  closeMasterWriter,
  registerMasterWriter,
} from "./master.ts";
import { Outputs } from "./outputs.ts";
import type { Gate, Host, Platform, Runtime } from "./platform.ts";
import { Printer, type UsualMethods, type Writer } from "./printer.ts";
import { readFormat } from "./read-format.ts";
import { readSettings } from "./read-settings.ts";
import { type FailureReporter, report, type RunningWriter } from "./report.ts";
import { createTransform } from "./transform.ts";

type Options = WriterOptions<unknown> & Pick<LineOutput, "format">;

/** The life of one writer: it reads the settings, puts the stages together, and takes them apart. */
export class Session implements RunningWriter {
  declare readonly platform: Platform | undefined;
  declare readonly settings: Settings;
  declare readonly outputs: Outputs;
  declare printer: Printer;
  declare private filter: Filter;
  declare private readVariable: VariableReader;
  private readonly writer: Writer;
  private readonly options: Options;
  private readonly runtime: Runtime;
  private readonly history: History | undefined;
  private readonly intake: Intake;
  private timeMode: TimeMode = false;
  private isClosed = false;
  /** What undoes the start. */
  private readonly undo: (() => void)[] = [];
  private readonly reported = new Set<string>();
  /** Those that wait until the platform can tell where and how to say them. */
  private warnings?: string[] = [];

  constructor(
    writer: Writer,
    env: Env,
    options: Options,
    createPlatform?: (host: Host) => Platform,
  ) {
    this.writer = writer;
    this.options = options;
    this.platform = createPlatform?.(this);
    this.runtime = this.platform?.runtime ?? {};
    this.readEnv(env);
    this.settings = readSettings(options, this.readVariable, this.runtime);
    const historySize = readOption("history", options.history, wholeNumber(0));
    this.history = historySize ? new History(historySize, this.settings.fields) : undefined;
    const { settings, runtime, fail } = this;
    const welcome = (logger: Logger): void => this.welcome(logger);
    this.intake = new Intake(
      { writer, settings, runtime, keepsHidden: !!historySize, welcome, fail },
      options.throttle,
    );
    this.outputs = new Outputs(this.platform, this.fail);
  }

  /** Registers the writer and starts listening. If that fails, nothing is left behind. */
  start(usual: UsualMethods): void {
    const { writer, options, settings, outputs, intake, history, runtime, fail, warnOnce } = this;
    checkVacancy(readOption("replace", options.replace, parseFlag));
    try {
      // First, so that a bad setting leaves the running writer as it is.
      outputs.open(options.outputs);
      const defaultNamespace = readDefaultNamespace(options.defaultNamespace || undefined);
      const closing = closeMasterWriter();
      if (isThenable(closing)) outputs.follow("The replaced writer", closing);
      registerMasterWriter(writer);
      if (defaultNamespace) setDefaultNamespace(defaultNamespace);
      setVerbose(this.readVariable(["LOG_VERBOSE", "DEBUG_VERBOSE"], parseFlag));
      const optionNames = this.platform?.optionNames;
      for (const warning of optionNames ? findUnknownOptions(options, optionNames) : [])
        warnOnce(warning);
      const printer = (this.printer = new Printer(writer, usual, outputs, settings, fail));
      settings.renderText = (entry) => printer.renderText(entry as RawEntry);
      const transform = createTransform(options.transform, settings, printer.usesText);
      intake.dispatcher = new Dispatcher({ transform, history, printer, runtime, fail, warnOnce });
      if (this.platform) this.undo.push(this.platform.start(lastShown(this.filter)));
      settings.hasColor = outputs.slots.some(({ output }) => output.hasColor);
      intake.isTimeless =
        !transform && !intake.gate && outputs.slots.every(({ output }) => output.format?.isText);
      installFilter(this.filter);
      prepareLoggers(writer, warnOnce, this.undo);
      if (!history && !intake.gate) {
        // Compared at each call, as a subclass's fields are set only after its constructor.
        Object.assign(intake.onLog, {
          writer,
          usualTest: usual.isLoggerEnabled,
        } satisfies WriterListener);
      }
      emitter.on("log", intake.onLog);
      compactListeners();
    } catch (error) {
      void this.close();
      throw error;
    }
    const { warnings } = this;
    this.warnings = undefined;
    for (const warning of warnings!) report(warning, this);
  }

  configure(options: FilterOptions): void {
    this.filter = changeFilter(this.filter, options);
    if (!this.isClosed) installFilter(this.filter);
  }

  reconfigure(env: Env): boolean {
    if (this.isClosed) return false;
    this.readEnv(env);
    installFilter(this.filter);
    return true;
  }

  /** The base `flush`. */
  async settle(): Promise<void> {
    if (this.isClosed) return;
    this.intake.release();
    await this.outputs.settle();
  }

  flush(): Promise<void> {
    return this.writer.flush();
  }

  close(): Promise<void> {
    if (this.isClosed) return Promise.resolve();
    this.isClosed = true;
    this.intake.release();
    emitter.off("log", this.intake.onLog);
    for (const step of this.undo) step();
    if (getMasterWriter() === this.writer) {
      uninstallFilter();
      setDefaultNamespace(undefined);
      setVerbose(undefined);
      changeMasterWriter(null);
    }
    return this.outputs.settle(true);
  }

  readFormat(setting?: LineOutput["format"]): Format {
    return readFormat(setting ?? this.options.format, this.platform!, this.readVariable, this.fail);
  }

  setGate(gate: Gate): void {
    this.intake.gate = gate;
  }

  writeHistory(): void {
    this.intake.dispatcher.writeCrashHistory();
  }

  isWriting(): boolean {
    return this.intake.dispatcher.isBusy;
  }

  endThrottle(): void {
    this.intake.endThrottle();
  }

  formatNotice(message: string, format?: Format): string {
    const notice = this.createNotice(message);
    return !format || format.isStyled ? notice.event.message! : format.render(notice);
  }

  writeNotice(message: string): void {
    if (!this.isClosed)
      this.intake.dispatcher.inTurn(() => this.outputs.write(this.createNotice(message), 1));
  }

  describe(error: unknown): string {
    return describeThrown(error, this.settings);
  }

  readonly warnOnce = (message: string, key: string = message): void => {
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (this.warnings) this.warnings.push(message);
    else report(message, this);
  };

  private readonly fail: FailureReporter = (name, error, outcome = "lines may be missing") => {
    if (!this.reported.has(name))
      this.warnOnce(`${name} failed, so ${outcome}: ${this.describe(error)}`, name);
  };

  private readEnv(env: Env): void {
    const { options } = this;
    const readVariable = (this.readVariable = createVariableReader(env, this.warnOnce));
    this.filter = readFilter(options, readVariable, this.runtime.threshold);
    const timeMode = readTimeMode(options.time, readVariable);
    if (timeMode === this.timeMode) return;
    this.timeMode = timeMode;
    this.writer.timestampResolver = timeMode ? createTimestampResolver(timeMode) : undefined;
  }

  /** Its text is ready, as a subclass's methods may not be able to run yet. */
  private createNotice(message: string): RawEntry {
    return this.intake.createEntry({
      logger: createStandIn(getRoot("warning"), "emitlog"),
      messageTokens: ["%s", message],
      message: `‼ emitlog ${message}`,
    });
  }

  private welcome(logger: Logger): void {
    adopt(logger);
    installFilter(this.filter);
    this.writer.setupLevelLogger(logger.levelRoot);
  }
}
