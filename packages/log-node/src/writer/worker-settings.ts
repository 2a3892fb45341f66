// A worker thread that loads `/register` starts with the settings of its parent's writer.
import type { Fields } from "@emitlog/log";
import {
  type Env,
  isFunction,
  isPlainObject,
  isPrimitive,
  mergeFields,
  sessionOf,
} from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";
import { pathOf, standardNames } from "../destinations/open.ts";
import type { Destination, NodeLineOutput } from "../common/options.ts";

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
  try {
    return isData(value) ? structuredClone(value) : undefined;
  } catch {
    return undefined;
  }
}

/** A worker cannot follow its parent's `chdir`, or use its streams. */
function crossDestination(destination: Destination): unknown {
  if (typeof destination !== "object") return pathOf(destination) ?? destination;
  return pathOf(destination) ?? standardNames(destination)?.[0];
}

function crossOption(name: string, value: unknown, leftOut: string[], path: string): unknown {
  if (name === "destination") return crossDestination(value as Destination);
  // A worker has `process.env` by itself.
  if (name === "env")
    return value === process.env ? null : cross(mergeFields(undefined, value as Env));
  if (name === "fields") return crossOptions(value as Fields, leftOut, `${path}.`, cross);
  if (name === "caller") return cross(value) ?? true;
  if (name !== "outputs") return cross(value);
  const outputs = (value as object[]).flatMap((output, index) => {
    const { destination = "stderr" } = output as NodeLineOutput;
    if (!isFunction(output) && !("write" in output) && crossDestination(destination) !== undefined)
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

/** Offers `options` to the workers that this thread starts from now on. With none, it withdraws the offer. */
export function offerToWorkers(options: object | undefined): void {
  const leftOut: string[] = [];
  const handover = options && { options: crossOptions(options, leftOut, ""), leftOut };
  builtin("worker_threads").setEnvironmentData?.(KEY, handover as Handover);
}

/** Starts a writer with the settings that this thread's parent has offered, if it has. */
export function startAsParent(Writer: new (options?: object) => object): void {
  const handover = builtin("worker_threads").getEnvironmentData?.(KEY) as Handover | undefined;
  const writer = new Writer(handover?.options);
  if (handover?.leftOut.length)
    sessionOf(writer)!.warnOnce(
      `This worker thread logs without its parent's ${handover.leftOut.join(", ")}, which cannot cross threads. To have all settings, start a writer in the worker`,
    );
}
