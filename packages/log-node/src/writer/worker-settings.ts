// A worker thread that loads `/register` starts with the settings of its parent's writer.
import type { Fields } from "@emitlog/log";
import {
  type Env,
  getMasterWriter,
  isFunction,
  isPlainObject,
  isPrimitive,
  mergeFields,
  sessionOf,
} from "@emitlog/log/internal";
import { toRuleList } from "@emitlog/log/internal/writer";
import type { FilterOptions, Unchecked } from "@emitlog/log/types";
import type { Worker } from "node:worker_threads";
import type { DestinationOption, NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { builtin, hasLoaded, whenLoaded } from "../common/runtime.ts";
import { pathOf, standardNames } from "../destinations/open.ts";
import { createCaptureMarker } from "../destinations/worker-capture.ts";
import { shareHoldings } from "./worker-holdings.ts";

const KEY = "emitlog.settings";

/** What a worker gets. Every release reads it, so it may only grow. */
interface Handover {
  options: Fields;
  /** The options that could not cross, such as functions. */
  leftOut: string[];
}

/** An instance would lose its `toJSON` on the way, and so show what that hides. */
function isData(value: unknown): boolean {
  if (isPrimitive(value) || value instanceof RegExp) return true;
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).every(isData);
}

/** `value` as it arrives in another thread, or `undefined` if it cannot. */
function cross(value: unknown): unknown {
  if (isPrimitive(value) && typeof value !== "symbol") return value;
  try {
    return isData(value) ? structuredClone(value) : undefined;
  } catch {
    return undefined;
  }
}

/** A worker cannot follow its parent's `chdir`, or use its streams. */
function crossDestination(destination: DestinationOption): unknown {
  if (typeof destination !== "object") return pathOf(destination) ?? destination;
  return pathOf(destination) ?? standardNames(destination)?.[0];
}

function crossOption(name: string, value: unknown, leftOut: string[], path: string): unknown {
  if (name === "destination") return crossDestination(value as DestinationOption);
  // A worker has `process.env` by itself.
  if (name === "env")
    return value === process.env ? null : cross(mergeFields(undefined, value as Env));
  if (name === "fields") return crossOptions(value as Fields, leftOut, `${path}.`, cross);
  if (name === "redact") {
    const rules = toRuleList(value) as Unchecked[];
    // A rule crosses without its mask, and so still hides its values.
    if (rules.some((rule) => rule?.mask)) leftOut.push("masks");
    return cross(rules.map((rule) => (rule?.mask ? rule.match : rule)));
  }
  if (name === "caller") return cross(value) ?? true;
  if (name !== "outputs") return cross(value);
  const outputs = (value as object[]).flatMap((output, index) => {
    const { destination = "stderr", filter } = output as NodeLineOutput;
    const isLines = !isFunction(output) && !("write" in output);
    // Without its filter, an output would get records that are not meant for it.
    if (isLines && !filter && crossDestination(destination) !== undefined)
      return crossOptions(output, leftOut, `${path}[${index}].`);
    leftOut.push(`${path}[${index}]`);
    return [];
  });
  // With none left, the default output loses no line.
  return outputs.length || !(value as object[]).length ? outputs : null;
}

function crossOptions(
  options: object,
  leftOut: string[],
  prefix: string,
  crossValue?: (value: unknown) => unknown,
): Fields {
  const crossed: Fields = {};
  for (const [name, value] of Object.entries(mergeFields(undefined, options))) {
    if (value == null) continue;
    crossed[name] = crossValue
      ? crossValue(value)
      : crossOption(name, value, leftOut, prefix + name);
    if (crossed[name] === undefined) leftOut.push(prefix + name);
  }
  return crossed;
}

/** Meets each new worker within its constructor, until the result is called. */
function watchNewWorkers(): () => void {
  const tasks = [createCaptureMarker(), shareHoldings()];
  const onWorker = (message: unknown): void =>
    tasks.forEach((task) => task((message as { worker: Worker }).worker));
  const channel = builtin("diagnostics_channel").channel("worker_threads");
  channel.subscribe(onWorker);
  return () => channel.unsubscribe(onWorker);
}

/** Tells the workers that this thread starts what they need to know, from the start of a writer to its end. */
export class WorkerLink {
  private handover: Handover | undefined;
  private stopWatching: (() => void) | undefined;
  private isConnected = false;
  private isClosed = false;

  constructor(
    /** Workers get the variables by themselves. */
    private options: NodeWriterOptions,
  ) {
    if (Object.keys(options).length) this.configure({});
    // Every worker has loaded this, and its parent has to learn what it holds.
    if (hasLoaded("internal/worker")) builtin("worker_threads");
    // A program that has no workers is spared the loading of their module.
    whenLoaded("worker_threads", () => {
      if (this.isClosed) return;
      this.isConnected = true;
      if (hasLoaded("worker_threads")) this.stopWatching = watchNewWorkers();
      if (this.handover) this.offer(this.handover);
    });
  }

  configure({ level, debug }: FilterOptions): void {
    const earlier = this.options;
    this.options = { ...earlier, level: level ?? earlier.level, debug: debug ?? earlier.debug };
    const leftOut: string[] = [];
    this.offer({ options: crossOptions(this.options, leftOut, ""), leftOut });
  }

  close(): void {
    this.isClosed = true;
    this.stopWatching?.();
    if (this.handover) this.offer(undefined);
  }

  private offer(handover: Handover | undefined): void {
    this.handover = handover;
    if (this.isConnected) builtin("worker_threads").setEnvironmentData?.(KEY, handover as Handover);
  }
}

/**
 * What a `/register` entry does: it starts a writer, with the settings that this thread's parent has offered.
 * A bundler or a preload may run it more than once.
 */
export function register(start: (options?: object) => object): void {
  if (getMasterWriter()) return;
  // Every worker has loaded this, and asking `node:worker_threads` would cost the main thread milliseconds.
  if (hasLoaded("internal/worker") === false) return void start();
  const handover = builtin("worker_threads").getEnvironmentData?.(KEY) as Handover | undefined;
  const writer = start(handover?.options);
  if (handover?.leftOut.length)
    sessionOf(writer)!.warnOnce(
      `This worker thread logs without its parent's ${handover.leftOut.join(", ")}, which cannot cross threads. To have all settings, start a writer in the worker`,
    );
}
