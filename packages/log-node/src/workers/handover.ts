// A writer's options, as far as they can cross to another thread.
import type { Fields } from "@emitlog/log";
import {
  type Env,
  isFunction,
  isPlainObject,
  isPrimitive,
  mergeFields,
} from "@emitlog/log/internal";
import { toRuleList } from "@emitlog/log/internal/writer";
import type { Unchecked } from "@emitlog/log/types";
import type { DestinationOption, NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { pathOf, standardNames } from "../destinations/open.ts";

/** What a worker gets. Every release reads it, so it may only grow. */
export interface Handover {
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

export function toHandover(options: NodeWriterOptions): Handover {
  const leftOut: string[] = [];
  return { options: crossOptions(options, leftOut, ""), leftOut };
}
