import {
  type Env,
  escapeControls,
  isGranted,
  readText,
  underFailedContext,
} from "@emitlog/log/internal";
import { ending, type Holder } from "@emitlog/log/internal/delivery";
import {
  byteFormats,
  type Format,
  type Host,
  type Output,
  type Platform,
  type Runtime,
  toRuleList,
  writeNotice,
} from "@emitlog/log/internal/writer";
import type { FilterOptions } from "@emitlog/log/types";
import defer * as collect from "../collect/collector.ts";
import type { Crash } from "../collect/crashes.ts";
import type { Echoes } from "../collect/echoes.ts";
import type { ColorLevel } from "../common/color-level.ts";
import { type Checked, type CheckedName, readNodeOption } from "../common/option-table.ts";
import type { CollectSource, NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { builtin } from "../common/runtime.ts";
import { openDestinations, pathOf, standardNames } from "../destinations/open.ts";
import defer * as rotating from "../destinations/rotation.ts";
import { writeToDescriptor2, writeToStderr } from "../destinations/standard.ts";
import { WorkerLink } from "../workers/link.ts";
import defer * as caller from "./caller.ts";
import { LineOutputs } from "./line-outputs.ts";
import { setColorLevel } from "./palette.ts";
import defer * as watch from "./watch.ts";

/** What Node.js adds to a writer: line outputs, the caller, and the process's console and life. */
export class NodePlatform implements Platform {
  readonly runtime: Runtime = {
    inspect: builtin("util").inspect,
    createRunStorage: () => new (builtin("async_hooks").AsyncLocalStorage)(),
  };
  protected readonly outputs: LineOutputs;
  private readonly collected: CollectSource[];
  private readonly watched: string | URL | undefined;
  private workers?: WorkerLink;
  private echoes?: Echoes;
  private reportFormat?: Format;
  private hasLastWord = false;
  private hasStarted = false;

  constructor(
    protected readonly host: Host,
    protected readonly env: Env,
    protected readonly options: NodeWriterOptions,
    readonly formats: Platform["formats"] = createFormats(options.keys, env),
  ) {
    const skip = this.read("caller");
    if (skip) {
      const findCaller = caller.createCallerFinder(skip);
      this.runtime.stamp = (event) => ({ caller: findCaller(event) });
    }
    this.collected = this.read("collect")?.filter((name) => this.mayCollect(name)) ?? [];
    this.watched = this.read("watch");
    const hasPriorities = this.read("journal") ?? true;
    this.outputs = new LineOutputs(host, hasPriorities);
  }

  openOutput(spec: NodeLineOutput): Output {
    const { host, options } = this;
    const format = host.readFormat(spec.format);
    const named = this.read("destination", spec);
    const isFromVariable = named !== undefined && (spec.destination ?? options.destination) == null;
    const destination = named ?? "stderr";
    const shouldEnd = this.read("end", spec);
    const rotate = spec.rotate ?? options.rotate;
    const rotation = rotate == null || rotate === false ? undefined : rotating.readRotation(rotate);
    // The writer's `rotate` is for those outputs that are files, and a variable must not stop a program.
    const isOnlyOutput = !options.outputs && !this.hasStarted;
    if (rotation && (spec.rotate || isOnlyOutput) && !isFromVariable && !pathOf(destination))
      throw new TypeError("Invalid rotate option: expected a file's path for the destination");
    // Reports go to stderr, where a collector may expect JSON.
    if (!this.reportFormat || standardNames(destination)?.includes("stderr"))
      this.reportFormat = format;
    const output = this.outputs.add(
      format,
      (host) => openDestinations(destination, host, { rotation, shouldEnd }),
      this.read("buffer", spec),
      this.read("overflow", spec) === "drop",
    );
    if (this.hasStarted && format.isStyled) setColorLevel(this.chooseColors());
    return output;
  }

  start(_lastShown: number): () => void {
    const { host, options, outputs } = this;
    this.hasStarted = true;
    setColorLevel(this.chooseColors());
    // A writer that starts with no output gets its files later.
    if (options.rotate && options.outputs?.length !== 0 && !outputs.isRotating())
      host.warnOnce("The rotate option is ignored, as no output that it applies to is a file");
    const undo = [watchProcess(host, outputs)];
    if (this.collected.length) {
      const started = collect.startCollecting(this.collected, host, (crash) =>
        this.reportCrash(crash),
      );
      undo.push(...started.undo);
      this.echoes = started.echoes;
    }
    if (this.watched) undo.push(watch.watchFilterFile(this.watched, host));
    const workers = (this.workers = new WorkerLink(options));
    return () => {
      for (const step of undo) step();
      workers.close();
      setColorLevel(undefined);
      outputs.forget();
    };
  }

  configure(changes: FilterOptions): void {
    this.workers?.configure(changes);
  }

  expectEcho(thrown: unknown, request: object): ((isLogged: boolean) => void) | undefined {
    return this.echoes?.expect(thrown, request);
  }

  reopen(): void {
    this.outputs.reopen(({ message }) =>
      this.report(`${message}. Lines still go to the file that was open`),
    );
  }

  report(message: string): void {
    const line = this.outputs.formatNotice(message, this.reportFormat, 2);
    if (writeToStderr(line, this.outputs.isDropping) || this.hasLastWord) return;
    // With stderr gone, the other outputs are the only way left. At the end we try once, or an output that loses the report would report that, for ever.
    this.hasLastWord = ending.isNow;
    writeNotice(this.host, message);
  }

  protected chooseColors(): ColorLevel {
    return this.outputs.chooseColors(this.env);
  }

  protected mayCollect(_source: CollectSource): boolean {
    return true;
  }

  /** The option as an output has it, else as the writer has, else its variable. */
  private read<Name extends CheckedName>(
    name: Name,
    spec: Pick<NodeWriterOptions, CheckedName> = {},
  ): Checked[Name] | undefined {
    return readNodeOption(name, spec[name] ?? this.options[name], this.env, this.host.warnOnce);
  }

  private reportCrash({ thrown, logged, delivery }: Crash): boolean {
    if (delivery === "stored") return true;
    // With no record and nothing to mask, the runtime's own report is the best.
    if (
      delivery === "dropped" &&
      !(toRuleList(this.options.redact) as unknown[] | undefined)?.length
    )
      return false;
    const start = "The process ends with an uncaught error:";
    const { outputs, reportFormat } = this;
    const line =
      delivery === "handed"
        ? outputs.formatNotice(
            `${start} ${escapeControls(this.host.describe(thrown))}`,
            reportFormat,
            2,
          )
        : outputs.formatNotice(start, reportFormat, 2, logged);
    return writeToDescriptor2(line, outputs.isDropping);
  }
}

function describeProcess(): Record<string, unknown> {
  const mayAsk = isGranted({ name: "sys", kind: "hostname" });
  return { pid: process.pid, ...(mayAsk && { hostname: builtin("os").hostname() }) };
}

export const createFormats = (keysOption: unknown, env: Env): Platform["formats"] =>
  byteFormats(keysOption, {
    origin: { describeProcess, project: readText(env, "GOOGLE_CLOUD_PROJECT") },
  });

/** Has what the writer holds written when the process crashes or ends. The result undoes that. */
function watchProcess(host: Host, outputs: LineOutputs): () => void {
  const onCrash = (thrown: unknown): void =>
    underFailedContext(thrown, () => host.engine.notify("crash"));
  const holder: Holder = {
    prepare() {
      // Later `exit` listeners may still log, so from here on each line has to be written at once.
      outputs.stopBuffering();
      host.engine.notify("exit");
      outputs.exit();
    },
  };
  // Once, while an output that takes time can still deliver what a feature owes.
  if (host.engine.has("flush")) holder.idle = () => void (delete holder.idle && host.flush());
  ending.watch(holder);
  if (host.engine.has("crash")) process.on("uncaughtExceptionMonitor", onCrash);
  return () => {
    ending.forget(holder);
    process.off("uncaughtExceptionMonitor", onCrash);
  };
}
