import type { Fields, LogEvent } from "@emitlog/log";
import {
  createJsonFormat,
  createStandIn,
  type Env,
  type Format,
  getRoot,
  type JsonDialect,
  oneOf,
  type Output,
  parseFlag,
  type Platform,
  readOption,
  type Session,
  shared,
} from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";
import { findCaller } from "./caller.ts";
import { createContext, runInContext } from "./context.ts";
import { writeAll } from "./destinations/descriptor.ts";
import { openSinks, parseDestination, standardNames } from "./destinations/open.ts";
import type { Sink, SinkHost } from "./destinations/sink.ts";
import { replacedStream } from "./destinations/standard.ts";
import { LineOutput } from "./line-output.ts";
import type { NodeLineOutput, NodeWriterOptions } from "./options.ts";
import { type ColorLevel, readColorSettings } from "./text/color-level.ts";
import { plainSymbols, setColorLevel } from "./text/palette.ts";
import { renderPretty } from "./text/pretty.ts";

export const parseFormat: ReturnType<typeof oneOf<Format>> = oneOf({
  text: "text",
  json: "json",
  pretty: "pretty",
});

/** What Node.js adds to a writer: line outputs, the caller, and the process's exit and crash. */
export class NodePlatform implements Platform {
  readonly inspect: Platform["inspect"] = builtin("util").inspect;
  hasColor = false;
  stamp?: (event: LogEvent) => Fields | undefined;
  protected session!: Session;
  protected readonly env: Env;
  protected readonly options: NodeWriterOptions;
  private readonly toJson: ReturnType<typeof createJsonFormat>;
  private readonly outputs: LineOutput[] = [];
  private reportFormat?: Format;
  private isReporting = false;

  constructor(env: Env, options: NodeWriterOptions, dialect?: JsonDialect) {
    this.env = env;
    this.options = options;
    this.toJson = createJsonFormat(options.keys, dialect);
  }

  openOutput(session: Session, spec: NodeLineOutput = {}): Output {
    const { options } = this;
    const format =
      readOption("format", spec.format ?? options.format, parseFormat) ??
      session.readVariable(["LOG_FORMAT"], parseFormat) ??
      "text";
    const destination =
      readOption("destination", spec.destination ?? options.destination, parseDestination) ??
      session.readVariable(["LOG_DESTINATION"], parseDestination) ??
      "stderr";
    // Reports go to stderr, where a collector may expect JSON.
    if (!this.reportFormat || standardNames(destination)?.includes("stderr"))
      this.reportFormat = format;
    return this.addOutput(
      format,
      (host) => openSinks(destination, host),
      spec.buffer ?? options.buffer,
    );
  }

  prepare(session: Session): void {
    this.session = session;
    const hasCaller =
      readOption("caller", this.options.caller, parseFlag) ??
      session.readVariable(["LOG_CALLER"], parseFlag);
    if (hasCaller) this.stamp = (event) => ({ caller: findCaller(event) });
  }

  start(session: Session): void {
    const styled = this.outputs.filter(({ format }) => format !== "json");
    const level = styled.length ? this.chooseColors(styled) : 0;
    this.hasColor = level > 0;
    setColorLevel(level);
    process.on("exit", this.onExit);
    if (session.historySize) process.on("uncaughtExceptionMonitor", this.onCrash);
  }

  close(): void {
    process.off("exit", this.onExit).off("uncaughtExceptionMonitor", this.onCrash);
    setColorLevel(undefined);
  }

  reopen(): void {
    for (const output of this.outputs) {
      try {
        output.reopen();
      } catch (error) {
        this.report(`${(error as Error).message}. Lines still go to the file that was open`);
      }
    }
  }

  report(message: string): void {
    const line = this.formatNotice(this.reportFormat ?? "text", message);
    const stream = replacedStream("stderr");
    if (stream && !stream.errored && !stream.destroyed) stream.write(line);
    else if (writeAll(2, line) && !this.isReporting && !this.session.isClosed) {
      // With stderr gone, the other outputs are the only way left.
      this.isReporting = true;
      this.session.outputs.write(createNotice(message));
      this.isReporting = false;
    }
  }

  trace<Result>(depth: number, task: () => Result): Result {
    return runInContext({ ...createContext({}), depth }, task);
  }

  protected createRenderer(format: Format): (event: LogEvent) => string {
    const { session, toJson } = this;
    if (format === "text") return (event) => event.message!;
    if (format === "pretty") return (event) => renderPretty(session, event);
    return (event) => toJson(session.entryOf(event));
  }

  protected addOutput(
    format: Format,
    open: (host: SinkHost) => Sink[],
    buffer?: boolean,
  ): LineOutput {
    const { session } = this;
    const isBuffered = !!readOption("buffer", buffer, parseFlag);
    const host: SinkHost = {
      report: (message) => session.warnOnce(message),
      formatNotice: (message) => this.formatNotice(format, message),
    };
    const output = new LineOutput(format, this.createRenderer(format), open(host), isBuffered);
    this.outputs.push(output);
    return output;
  }

  /** The best colours among `outputs`, whose other sinks are told to do without. */
  protected chooseColors(outputs: LineOutput[]): ColorLevel {
    const levelFor = readColorSettings(this.env, (message) => this.session.warnOnce(message));
    const best = Math.max(
      ...outputs.flatMap(({ sinks }) => sinks.map((sink) => levelFor(sink.isTerminal))),
    );
    for (const output of best ? outputs : []) {
      output.colorless = output.sinks.filter((sink) => !levelFor(sink.isTerminal));
    }
    return best;
  }

  protected formatNotice(format: Format, message: string): string {
    const notice = createNotice(message);
    return `${format === "json" ? this.toJson(this.session.entryOf(notice)) : notice.message!}\n`;
  }

  private readonly onExit = (): void => {
    for (const output of this.outputs) output.exit();
  };

  private readonly onCrash = (): void => {
    this.session.dispatcher.writeHistory(this.session);
    this.session.dispatcher.writeHistory(shared.failedContext);
  };
}

/** A warning of our own. Its text is ready, as a subclass's methods may not be able to run yet. */
function createNotice(message: string): LogEvent {
  return {
    logger: createStandIn(getRoot("warning"), "emitlog"),
    messageTokens: ["%s", message],
    message: `${plainSymbols.warning} emitlog ${message}`,
  };
}
