import {
  type Env,
  parseFlag,
  type Parser,
  readOption,
  readVariable,
  WARNING,
} from "@emitlog/log/internal";
import type { Format, Host, Output, Platform, Runtime } from "@emitlog/log/internal/writer";
import { builtin } from "./builtin.ts";
import { createCallerFinder, parseCaller } from "./caller.ts";
import { Collector, parseCollect } from "./collect/collector.ts";
import { contexts } from "./context.ts";
import { openSinks, parseDestination, pathOf, standardNames } from "./destinations/open.ts";
import { readRotation } from "./destinations/rotation.ts";
import type { Sink, SinkHost } from "./destinations/sink.ts";
import { writeToStderr } from "./destinations/standard.ts";
import { createFormats } from "./formats.ts";
import { isJournal, withPriority } from "./journal.ts";
import { LineOutput } from "./line-output.ts";
import type { CollectSource, NodeLineOutput, NodeWriterOptions } from "./options.ts";
import { watchProcess } from "./process-life.ts";
import { type ColorLevel, readColorSettings } from "./text/color-level.ts";
import { setColorLevel } from "./text/palette.ts";

/** What Node.js adds to a writer: line outputs, the caller, and the process's console and life. */
export class NodePlatform implements Platform {
  readonly runtime: Runtime = {
    inspect: builtin("util").inspect,
    contexts,
  };
  readonly formats: Platform["formats"];
  protected readonly host: Host;
  protected readonly env: Env;
  protected readonly options: NodeWriterOptions;
  /** Whether some output is sure to have got a record before the process ends. */
  protected hasDirectOutput = false;
  /** Runs code whose console calls must not be collected. */
  protected readonly runOutput: SinkHost["runOutput"];
  private readonly outputs: LineOutput[] = [];
  private readonly hasPriorities: boolean;
  private readonly collector?: Collector;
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
    this.hasPriorities = this.read("journal", parseFlag) ?? true;
    const skip = this.read("caller", parseCaller);
    if (skip) {
      const findCaller = createCallerFinder(skip);
      this.runtime.stamp = (event) => ({ caller: findCaller(event) });
    }
    const sources = this.read("collect", parseCollect)?.filter((name) => this.mayCollect(name));
    if (sources?.length) this.collector = new Collector(sources);
    this.runtime.runOutput = this.collector?.runOutput;
    this.runOutput = this.runtime.runOutput ?? ((task) => task());
  }

  openOutput(spec: NodeLineOutput): Output {
    const { host, options } = this;
    const format = host.readFormat(spec.format);
    const given = spec.destination ?? options.destination;
    const variable = given == null ? this.read("destination", parseDestination) : undefined;
    const destination = readOption("destination", given, parseDestination) ?? variable ?? "stderr";
    const rotation = readRotation(spec.rotate ?? options.rotate);
    // The writer's `rotate` is for those outputs that are files, and a variable must not stop a program.
    if (rotation && (spec.rotate || !options.outputs) && !variable && !pathOf(destination))
      throw new TypeError("Invalid rotate option: expected a file's path for the destination");
    // Reports go to stderr, where a collector may expect JSON.
    if (!this.reportFormat || standardNames(destination)?.includes("stderr"))
      this.reportFormat = format;
    return this.addOutput(
      format,
      (sinkHost) => openSinks(destination, sinkHost, rotation),
      spec.buffer ?? options.buffer,
    );
  }

  start(_lastShown: number): () => void {
    const { host, options, outputs } = this;
    const styled = outputs.filter(({ format }) => format.isStyled);
    setColorLevel(styled.length ? this.chooseColors(styled) : 0);
    if (options.rotate && !outputs.some(({ sinks }) => sinks[0]!.room !== undefined))
      host.warnOnce("The rotate option is ignored, as no output that it applies to is a file");
    const undo = [
      watchProcess(host, options, () => outputs.forEach((output) => output.exit())),
      ...(this.collector?.start(host, (thrown) => this.reportCrash(thrown)) ?? []),
    ];
    return () => {
      for (const step of undo) step();
      setColorLevel(undefined);
      outputs.length = 0;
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
    const isBuffered = !!readOption("buffer", buffer, parseFlag);
    const sinks = open({
      report: host.warnOnce,
      runOutput: this.runOutput,
      formatNotice: (message, descriptor) => this.formatNotice(message, format, descriptor),
    });
    const output = new LineOutput(format, sinks, isBuffered);
    const journals = sinks.filter(({ descriptor }) => this.isJournal(descriptor));
    if (journals.length) output.journals = journals;
    this.hasDirectOutput ||= sinks[0]!.descriptor !== undefined;
    this.outputs.push(output);
    return output;
  }

  protected mayCollect(_source: CollectSource): boolean {
    return true;
  }

  /** The option of that name, or else its variable. */
  private read<Value>(name: keyof NodeWriterOptions, parser: Parser<Value>): Value | undefined {
    return (
      readOption(name, this.options[name], parser) ??
      readVariable(this.env, [`LOG_${name.toUpperCase()}`], parser, this.host.warnOnce)
    );
  }

  private reportCrash(thrown: unknown): void {
    if (!this.hasDirectOutput)
      this.report(`The process ends with an uncaught error: ${this.host.describe(thrown)}`);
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
