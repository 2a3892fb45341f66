import { createVariableReader, type Env, type VariableReader } from "../common/environment.ts";
import { isThenable } from "../common/kinds.ts";
import type { FilterOptions, LineOutputOptions, WriterOptions } from "../common/options.ts";
import { oneOf, parseFlag, parseFunction, readOption } from "../common/parse.ts";
import { thresholds } from "../common/thresholds.ts";
import { warnOfUnknownNames } from "../common/unknown-names.ts";
import type { Format } from "../formats/format.ts";
import { readDefaultNamespace, setDefaultNamespace } from "../formats/text/prefixes.ts";
import { followTimeMode } from "../formats/text/timestamps.ts";
import { compactListeners, emitter, type WriterListener } from "../logger/emitter.ts";
import { getMasterWriter } from "../logger/master.ts";
import { outsideContext } from "../records/context.ts";
import type { Settings } from "../records/entry.ts";
import { setVerbose } from "../records/values/deferred.ts";
import { describeThrown } from "../records/views/record.ts";
import { Engine } from "./engine/engine.ts";
import type { RoutedOutput } from "./engine/outputs.ts";
import type { Host, Platform } from "./engine/platform.ts";
import { Reporter } from "./engine/reporter.ts";
import type { Writer } from "./engine/subclasses.ts";
import { attachFeatures } from "./features/features.ts";
import { Filtering } from "./filter/filtering.ts";
import { adopt, allRoots } from "./filter/visibility.ts";
import { prepareLoggers } from "./loggers.ts";
import {
  changeMasterWriter,
  checkVacancy,
  closeMasterWriter,
  registerMasterWriter,
} from "./registration.ts";
import { report } from "./reports.ts";
import type { RunningWriter } from "./running-writer.ts";
import { readFormat, readSettings } from "./settings.ts";
import { warnOfUnknownOptions, warnOfUnknownOutputOptions } from "./unknown-options.ts";

type Options = WriterOptions<unknown> & Pick<LineOutputOptions, "format">;

/** The life of one writer: it puts the parts together, starts them, and takes them apart. */
export class Session implements RunningWriter {
  readonly settings: Settings;
  readonly platform: Platform | undefined;
  readonly engine: Engine;
  readonly onLoss: Host["onLoss"];
  isClosed = false;
  private readonly reporter = new Reporter(
    (message) => report(message, this),
    (error) => this.describe(error),
  );
  private readonly filtering: Filtering;
  private readonly readTimeMode: (readVariable: VariableReader) => void;
  declare private readVariable: VariableReader;
  private readonly defaultThreshold: number | undefined;
  private closing: Promise<void> | undefined;
  /** What undoes the start. */
  private readonly undo: (() => void)[] = [];

  /** It checks the options, and changes nothing outside itself. */
  constructor(
    private readonly writer: Writer,
    private readonly base: Writer,
    env: Env,
    private readonly options: Options,
    createPlatform?: (host: Host) => Platform,
  ) {
    this.filtering = new Filtering(options);
    this.readTimeMode = followTimeMode(writer, options.time);
    this.platform = createPlatform?.(this);
    const runtime = this.platform?.runtime ?? {};
    runtime.runOutput = this.runOutput;
    const defaultThreshold = readOption("defaultLevel", options.defaultLevel, oneOf(thresholds));
    this.defaultThreshold = runtime.threshold ?? defaultThreshold;
    this.readVariables(env);

    this.settings = readSettings(options, this.readVariable, runtime);
    this.settings.timestamps = writer;
    this.onLoss = readOption("onLoss", options.onLoss, parseFunction);
    const engine = (this.engine = new Engine(
      writer,
      base,
      this.settings,
      this.platform,
      this.reporter,
    ));
    for (const create of this.platform?.features ?? []) engine.attach(create(engine));
    attachFeatures(engine, options, runtime, this.reporter.fail);
  }

  readonly warnOnce: Host["warnOnce"] = this.reporter.warnOnce;

  readonly runOutput: Host["runOutput"] = (task, run) => this.engine.runs.run(task, run);

  outputDepth(): number {
    return this.engine.runs.depth();
  }

  describe(error: unknown): string {
    return describeThrown(error, this.settings);
  }

  writeHistory(): void {
    this.engine.notify("crash");
  }

  owe(task: () => void): () => void {
    const { owed } = this.engine;
    owed.add(task);
    return () => owed.delete(task);
  }

  readFormat(setting?: LineOutputOptions["format"]): Format {
    return readFormat(
      setting ?? this.options.format,
      this.platform!,
      this.readVariable,
      this.reporter.fail,
    );
  }

  reconfigure(env: Env): boolean {
    if (!this.isClosed) this.readVariables(env);
    return !this.isClosed;
  }

  overrideFilter(options: FilterOptions): void {
    this.filtering.override(options);
  }

  /** The writer's `flush`, which a subclass may have overridden. */
  flush(): Promise<void> {
    return this.writer.flush();
  }

  /** Registers the writer and starts listening. If that fails, nothing is left behind. */
  start(): void {
    checkVacancy(readOption("replace", this.options.replace, parseFlag));
    try {
      // First, so that a bad setting leaves the running writer as it is.
      this.engine.outputs.open(this.options.outputs, this.readVariable);
      this.takeOver(readDefaultNamespace(this.options.defaultNamespace || undefined));
      this.listen();
    } catch (error) {
      void this.close();
      throw error;
    }
    this.reporter.start();
  }

  configure(changes: FilterOptions): void {
    warnOfUnknownNames(changes, { level: true, debug: true }, this.warnOnce);
    this.filtering.configure(changes);
    if (!this.isClosed) this.platform?.configure?.(changes);
  }

  addOutput(item: unknown): () => Promise<void> {
    if (this.isClosed) throw new Error("Cannot add an output: the writer is closed");
    const { engine, settings, platform, warnOnce } = this;
    const hadColor = settings.hasColor;
    const routed = outsideContext(() => engine.outputs.add(item, this.readVariable));
    if (platform?.optionNames)
      warnOfUnknownOutputOptions(item, platform.optionNames, warnOnce, "addOutput");
    engine.reviewOutputs();
    if (settings.hasColor && !hadColor)
      for (const root of allRoots()) this.writer.setupLevelLogger(root);
    return this.createRemover(routed);
  }

  /** The base `flush`. */
  async flushOutputs(): Promise<void> {
    if (this.isClosed) return;
    this.engine.notify("flush");
    await outsideContext(() => this.engine.outputs.settle());
  }

  close(): Promise<void> {
    // A second signal must wait as long as the first.
    if (this.isClosed) return this.closing ?? Promise.resolve();
    this.isClosed = true;
    this.engine.logOwed();
    this.engine.notify("flush");
    emitter.off("log", this.engine.onLog);
    for (const step of this.undo) step();
    if (getMasterWriter() === this.writer) {
      this.filtering.uninstall();
      setDefaultNamespace(undefined);
      setVerbose(undefined);
      changeMasterWriter(null);
    }
    return (this.closing = this.engine.outputs.settle(true).then(() => this.engine.runs.close()));
  }

  private readVariables(env: Env): void {
    this.readVariable = createVariableReader(env, this.warnOnce);
    this.filtering.read(this.readVariable, this.defaultThreshold);
    this.readTimeMode(this.readVariable);
  }

  /** The program may keep the result for ever, so that lets go of `routed`. */
  private createRemover(routed: RoutedOutput | undefined): () => Promise<void> {
    const { engine } = this;
    const { name } = routed!;
    let removal: Promise<unknown> | undefined;
    const remove = (): unknown => {
      const closing = this.isClosed ? this.close() : engine.outputs.remove(routed!);
      routed = undefined;
      engine.reviewOutputs();
      return closing;
    };
    return async () => {
      removal ??= new Promise((resolve) => {
        if (!this.isClosed) engine.notify("flush");
        // The calls before this one may still be waiting for their turn.
        engine.inTurn(() => resolve(outsideContext(remove)));
      });
      // An async `write` that awaits its own removal would wait for itself.
      if (!engine.runs.isWriting(name)) await removal;
    };
  }

  private takeOver(defaultNamespace: string | undefined): void {
    const closing = closeMasterWriter();
    if (isThenable(closing)) this.engine.outputs.follow("The replaced writer", closing);
    registerMasterWriter(this.writer);
    if (defaultNamespace) setDefaultNamespace(defaultNamespace);
    setVerbose(this.readVariable(["LOG_VERBOSE", "DEBUG_VERBOSE"], parseFlag));
  }

  private listen(): void {
    const { writer, platform, engine, filtering, warnOnce } = this;
    if (platform?.optionNames) warnOfUnknownOptions(this.options, platform.optionNames, warnOnce);
    if (platform) this.undo.push(platform.start(filtering.lastShown()));
    engine.start((logger) => {
      adopt(logger);
      filtering.install();
      writer.setupLevelLogger(logger.levelRoot);
    });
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
