// The options that a service has where neither the program nor a variable gives them.
import {
  decodePercents,
  type Env,
  isObject,
  mergeFields,
  oneOf,
  readOption,
  readText,
  readVariable,
  satisfying,
} from "@emitlog/log/internal";
import { FORMAT_NAMES, toRuleList } from "@emitlog/log/internal/writer";
import { commonSecrets } from "@emitlog/log/redact";
import { type Checked, type CheckedName, readNodeOption } from "../common/option-table.ts";
import type {
  CollectSource,
  DestinationOption,
  NodeLineOutput,
  NodeWriterOptions,
} from "../common/options.ts";
import { isTerminal } from "../common/runtime.ts";
import { standardNames } from "../destinations/open.ts";
import defer * as backend from "./otlp.ts";

/** Options of `logService`: a name, and all those of `logNode`. */
export interface ServiceOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  GivenTime extends string = never,
  OtherRedact = never,
> extends NodeWriterOptions<GivenLevel, GivenFormat, GivenTime, OtherRedact> {
  /** The field `service` of every record. Default: `OTEL_SERVICE_NAME`, or the name that the host gives. */
  name?: string | undefined;
}

const parseName = satisfying<string>("a name", (input) => typeof input === "string");
const parseFormat = oneOf(Object.fromEntries(FORMAT_NAMES.map((name) => [name, name])));

/** Those of Datadog, Cloud Run, Lambda, and the package manager that has run the script. */
const HOST_NAMES = ["DD_SERVICE", "K_SERVICE", "AWS_LAMBDA_FUNCTION_NAME", "npm_package_name"];

function readServiceName(env: Env): string | undefined {
  const attributes = readText(env, "OTEL_RESOURCE_ATTRIBUTES");
  const attribute = /(?:^|,)\s*service\.name\s*=([^,]*)/.exec(attributes)?.[1] ?? "";
  return [
    readText(env, "OTEL_SERVICE_NAME"),
    decodePercents(attribute.trim()),
    ...HOST_NAMES.map((name) => readText(env, name)),
  ].find(Boolean);
}

/** A team that sends only traces to its endpoint says so with `OTEL_LOGS_EXPORTER`. */
const hasBackend = (env: Env): boolean =>
  ["LOGS_", ""].some((part) => readText(env, `OTEL_EXPORTER_OTLP_${part}ENDPOINT`)) &&
  /^$|\botlp\b/i.test(readText(env, "OTEL_LOGS_EXPORTER"));

/** `node --test` sets only the second. */
const isUnderTest = (env: Env): boolean =>
  readText(env, "NODE_ENV") === "test" || !!readText(env, "NODE_TEST_CONTEXT");

function formatFor(destination: DestinationOption): "pretty" | "json" {
  const names = standardNames(destination);
  const descriptor = names ? (names.includes("stdout") ? 1 : 2) : destination;
  const isSeen = typeof descriptor === "number" ? isTerminal(descriptor) : Object(descriptor).isTTY;
  return isSeen ? "pretty" : "json";
}

function withService(fields: unknown, name: unknown, env: Env): unknown {
  const given = readOption("name", name, parseName);
  if (fields != null && (!isObject(fields) || Array.isArray(fields))) return fields;
  const own = mergeFields(undefined, fields ?? {});
  const service = given || (own.service ?? readServiceName(env));
  return service ? { ...mergeFields({ service }, own), service } : fields;
}

/** Gives an output what it leaves open, where that is not the writer's setting. */
export type OutputDefaults = <Output>(output: Output) => Output;

/** The options for `logNode`, and the defaults of an output that is added later. A value that is no use is passed on as it is, for the writer to complain of. */
export function withDefaults(
  { name, ...options }: ServiceOptions,
  warn: (message: string) => void,
): [NodeWriterOptions, OutputDefaults] {
  const env = options.env ?? process.env;
  const readIfUnset = <Name extends CheckedName>(option: Name): Checked[Name] | undefined =>
    options[option] == null ? readNodeOption(option, undefined, env, warn) : undefined;

  const ownDestination = options.destination ?? readIfUnset("destination");
  const destination = ownDestination ?? "stdout";
  const ownFormat = options.format ?? readVariable(env, ["LOG_FORMAT"], parseFormat, warn);
  const withFormat = (output: NodeLineOutput): unknown =>
    !ownFormat && output?.destination != null && !("write" in output)
      ? { ...output, format: output.format ?? formatFor(output.destination) }
      : output;
  // A test's own `console.log` has to reach its runner.
  const collected: CollectSource[] | true = isUnderTest(env) ? ["warnings", "crashes"] : true;
  // Windows cannot write to a pipe without waiting, and the writer would say so at each start.
  const overflow = readIfUnset("overflow") ?? (process.platform === "win32" ? "wait" : "drop");
  const { outputs } = options;
  const redact = toRuleList(options.redact);

  const merged = {
    ...options,
    defaultLevel: options.defaultLevel ?? "info",
    // The writer treats a variable's destination more leniently than an option's.
    destination: ownDestination == null ? destination : options.destination,
    format: ownFormat ?? formatFor(destination),
    fields: withService(options.fields, name, env),
    redact: Array.isArray(redact) ? [...commonSecrets, ...redact] : (redact ?? commonSecrets),
    collect: options.collect ?? readIfUnset("collect") ?? collected,
    history: options.history ?? 200,
    overflow: options.overflow ?? overflow,
    replace: options.replace ?? true,
    outputs: Array.isArray(outputs)
      ? outputs.map(withFormat)
      : (outputs ?? (hasBackend(env) ? [{}, backend.otlp()] : undefined)),
  };
  return [merged as NodeWriterOptions, withFormat as OutputDefaults];
}
