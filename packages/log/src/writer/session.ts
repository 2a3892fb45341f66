import type { Env } from "../common/environment.ts";
import { isThenable } from "../common/kinds.ts";
import {
  type FilterOptions,
  type LineOutput,
  thresholds,
  type WriterOptions,
} from "../common/options.ts";
import { oneOf, parseFlag, readOption } from "../common/parse.ts";
import { readDefaultNamespace, setDefaultNamespace } from "../formats/text/prefixes.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import { getMasterWriter } from "../logger/master.ts";
import type { Logger } from "../logger/types.ts";
import type { RawEntry } from "../records/entry.ts";
import { setVerbose } from "../records/values/deferred.ts";
import { Engine } from "./engine/engine.ts";
import { OutputRuns } from "./engine/output-runs.ts";
import { Outputs } from "./engine/outputs.ts";
import type { Host, Platform } from "./engine/platform.ts";
import { type BaseMethods, Printer, type Writer } from "./engine/printer.ts";
import { Reporter } from "./engine/reporter.ts";
import { attachFeatures } from "./features/features.ts";
import { Filtering } from "./filter/filtering.ts";
import { adopt } from "./filter/visibility.ts";
import { createHost } from "./host.ts";
import { prepareLoggers } from "./loggers.ts";
import {
  changeMasterWriter,
  checkVacancy,
  closeMasterWriter,
  registerMasterWriter,
} from "./registration.ts";
import { report, type RunningWriter } from "./running-writer.ts";
import { readSettings } from "./settings.ts";
import { findUnknownOptions } from "./unknown-options.ts";

type Options = WriterOptions<unknown> & Pick<LineOutput, "format">;

/** The life of one writer: it puts the parts together, starts them, and takes them apart. */
export class Session {
  readonly host: RunningWriter;
  readonly reporter: Reporter;
  readonly filtering: Filtering;
  readonly platform: Platform | undefined;
  readonly outputs: Outputs;
  readonly engine: Engine;
  readonly defaultThreshold: number | undefined;
  isClosed = false;
  private closing: Promise<void> | undefined;
  private readonly writer: Writer;
  private readonly options: Options;
  private readonly base: BaseMethods;
  /** What undoes the start. */
  private readonly undo: (() => void)[] = [];

  /** It checks the options, and changes nothing outside itself. */
  constructor(
    writer: Writer,
    base: BaseMethods,
    env: Env,
    options: Options,
    createPlatform?: (host: Host) => Platform,
  ) {
    this.writer = writer;
    this.base = base;
    this.options = options;
    const host = (this.host = createHost(this, writer, options.format));
    const reporter = (this.reporter = new Reporter(
      (message) => report(message, host),
      host.describe,
    ));
    const filtering = (this.filtering = new Filtering(writer, options, reporter.warnOnce));
    this.platform = createPlatform?.(host);
    const runtime = this.platform?.runtime ?? {};
    const defaultThreshold = readOption("defaultLevel", options.defaultLevel, oneOf(thresholds));
    this.defaultThreshold = runtime.threshold ?? defaultThreshold;
    filtering.read(env, this.defaultThreshold);

    const settings = readSettings(options, filtering.readVariable, runtime);
    const runs = new OutputRuns(runtime.createRunStorage);
    runtime.runOutput = runs.run;
    const outputs = (this.outputs = new Outputs(this.platform, runs, reporter.fail));
    const printer = new Printer(writer, base, outputs, settings, reporter.fail);
    settings.renderText = (entry) => printer.renderText(entry as RawEntry);
    function setUpLevel(logger: Logger): void {
      adopt(logger);
      filtering.install();
      writer.setupLevelLogger(logger.levelRoot);
    }
    this.engine = new Engine({
      writer,
      settings,
      runtime,
      printer,
      outputs,
      runs,
      reporter,
      setUpLevel,
    });
    for (const create of this.platform?.features ?? []) this.engine.attach(create(this.engine));
    attachFeatures(this.engine, options);
  }

  /** Registers the writer and starts listening. If that fails, nothing is left behind. */
  start(): void {
    checkVacancy(readOption("replace", this.options.replace, parseFlag));
    try {
      // First, so that a bad setting leaves the running writer as it is.
      this.outputs.open(this.options.outputs, this.filtering.readVariable);
      this.takeOver(readDefaultNamespace(this.options.defaultNamespace || undefined));
      this.listen();
    } catch (error) {
      void this.close();
      throw error;
    }
    this.reporter.start();
  }

  configure(changes: FilterOptions): void {
    this.filtering.configure(changes);
    if (!this.isClosed) this.platform?.configure?.(changes);
  }

  /** The base `flush`. */
  async flush(): Promise<void> {
    if (this.isClosed) return;
    this.engine.notify("flush");
    await this.outputs.settle();
  }

  close(): Promise<void> {
    // A second signal must wait as long as the first.
    if (this.isClosed) return this.closing ?? Promise.resolve();
    this.isClosed = true;
    this.engine.notify("flush");
    emitter.off("log", this.engine.onLog);
    for (const step of this.undo) step();
    if (getMasterWriter() === this.writer) {
      this.filtering.uninstall();
      setDefaultNamespace(undefined);
      setVerbose(undefined);
      changeMasterWriter(null);
    }
    return (this.closing = this.outputs.settle(true).then(() => this.engine.parts.runs.close()));
  }

  private takeOver(defaultNamespace: string | undefined): void {
    const closing = closeMasterWriter();
    if (isThenable(closing)) this.outputs.follow("The replaced writer", closing);
    registerMasterWriter(this.writer);
    if (defaultNamespace) setDefaultNamespace(defaultNamespace);
    setVerbose(this.filtering.readVariable(["LOG_VERBOSE", "DEBUG_VERBOSE"], parseFlag));
  }

  private listen(): void {
    const { writer, platform, engine, filtering, outputs } = this;
    const { warnOnce } = this.reporter;
    if (platform?.optionNames)
      for (const warning of findUnknownOptions(this.options, platform.optionNames))
        warnOnce(warning);
    engine.parts.printer.start();
    if (platform) this.undo.push(platform.start(filtering.lastShown()));
    engine.parts.settings.hasColor = outputs.slots.some(({ output }) => output.hasColor);
    engine.needsTime =
      engine.features.length > 0 || outputs.slots.some(({ output }) => !output.format?.isText);
    filtering.install();
    prepareLoggers(writer, warnOnce, this.undo);
    if (!engine.has("needsHiddenCalls")) {
      // Compared at each call, as a subclass's fields are set only after its constructor.
      Object.assign(engine.onLog, {
        writer,
        usualTest: this.base.isLoggerEnabled,
      } satisfies WriterListener);
    }
    emitter.on("log", engine.onLog);
    compactListeners();
  }
}
