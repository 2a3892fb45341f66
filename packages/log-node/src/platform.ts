import {
  type Format,
  type Host,
  type Output,
  parse,
  type Platform,
  readOption,
  readVariable,
} from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";
import { findCaller } from "./caller.ts";
import { contexts } from "./context.ts";
import { openSinks, parseDestination, standardNames } from "./destinations/open.ts";
import type { Sink, SinkHost } from "./destinations/sink.ts";
import { writeToStderr } from "./destinations/standard.ts";
import { createFormats } from "./formats.ts";
import { isJournal, withPriority } from "./journal.ts";
import { LineOutput, WARNING } from "./line-output.ts";
import type { Env, NodeLineOutput, NodeWriterOptions } from "./options.ts";
import { type ColorLevel, readColorSettings } from "./text/color-level.ts";
import { setColorLevel } from "./text/palette.ts";

/** What Node.js adds to a writer: line outputs, the caller, and the process's exit and crash. */
export class NodePlatform implements Platform {
  readonly runtime: NonNullable<Platform["runtime"]> = {
    inspect: builtin("util").inspect,
    contexts,
  };
  readonly formats: Platform["formats"];
  protected readonly host: Host;
  protected readonly env: Env;
  protected readonly options: NodeWriterOptions;
  private readonly outputs: LineOutput[] = [];
  private readonly hasPriorities: boolean;
  private reportFormat?: Format;

  constructor(
    host: Host,
    env: Env,
    options: NodeWriterOptions,
    formats: Platform["formats"] = createFormats(options.keys, env),
  ) {
    this.host = host;
    this.env = env;
    this.options = options;
    this.formats = formats;
    this.hasPriorities =
      readOption("journal", options.journal, parse.flag) ??
      readVariable(env, ["LOG_JOURNAL"], parse.flag, host.warnOnce) ??
      true;
    const hasCaller =
      readOption("caller", options.caller, parse.flag) ??
      readVariable(env, ["LOG_CALLER"], parse.flag, host.warnOnce);
    if (hasCaller) this.runtime.stamp = (event) => ({ caller: findCaller(event) });
  }

  openOutput(spec: NodeLineOutput): Output {
    const { host, options } = this;
    const format = host.readFormat(spec.format);
    const destination =
      readOption("destination", spec.destination ?? options.destination, parseDestination) ??
      readVariable(this.env, ["LOG_DESTINATION"], parseDestination, host.warnOnce) ??
      "stderr";
    // Reports go to stderr, where a collector may expect JSON.
    if (!this.reportFormat || standardNames(destination)?.includes("stderr"))
      this.reportFormat = format;
    return this.addOutput(
      format,
      (sinkHost) => openSinks(destination, sinkHost),
      spec.buffer ?? options.buffer,
    );
  }

  start(_lastShown: number): () => void {
    const styled = this.outputs.filter(({ format }) => format.isStyled);
    setColorLevel(styled.length ? this.chooseColors(styled) : 0);
    const onExit = (): void => this.outputs.forEach((output) => output.exit());
    const onCrash = (): void => this.host.writeHistory();
    process.on("exit", onExit);
    if (this.options.history) process.on("uncaughtExceptionMonitor", onCrash);
    return () => {
      process.off("exit", onExit).off("uncaughtExceptionMonitor", onCrash);
      setColorLevel(undefined);
      this.outputs.length = 0;
    };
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
    const line = this.formatNotice(message, this.reportFormat, 2);
    // With stderr gone, the other outputs are the only way left.
    if (!writeToStderr(line)) this.host.writeNotice(message);
  }

  protected addOutput(
    format: Format,
    open: (host: SinkHost) => Sink[],
    buffer?: boolean,
  ): LineOutput {
    const { host } = this;
    const isBuffered = !!readOption("buffer", buffer, parse.flag);
    const sinks = open({
      report: host.warnOnce,
      formatNotice: (message, descriptor) => this.formatNotice(message, format, descriptor),
    });
    const output = new LineOutput(format, sinks, isBuffered);
    const journals = sinks.filter(({ descriptor }) => this.isJournal(descriptor));
    if (journals.length) output.journals = journals;
    this.outputs.push(output);
    return output;
  }

  private formatNotice(message: string, format?: Format, descriptor?: number): string {
    const line = this.host.formatNotice(message, format);
    return `${this.isJournal(descriptor) ? withPriority(line, WARNING) : line}\n`;
  }

  private isJournal(descriptor: number | undefined): boolean {
    return this.hasPriorities && descriptor !== undefined && isJournal(descriptor);
  }

  /** The best colours among `outputs`, whose other sinks are told to do without. */
  protected chooseColors(outputs: LineOutput[]): ColorLevel {
    const levelFor = readColorSettings(this.env, this.host.warnOnce);
    const best = Math.max(
      ...outputs.flatMap(({ sinks }) => sinks.map((sink) => levelFor(sink.isTerminal))),
    );
    for (const output of best ? outputs : []) {
      output.hasColor = true;
      output.colorless = output.sinks.filter((sink) => !levelFor(sink.isTerminal));
    }
    return best;
  }
}
