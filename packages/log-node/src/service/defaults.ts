// The options that a service has where neither the program nor a variable gives them.
import {
  type Env,
  isObject,
  mergeFields,
  oneOf,
  type Parser,
  readOption,
  readVariable,
  satisfying,
} from "@emitlog/log/internal";
import { FORMAT_NAMES, toRuleList } from "@emitlog/log/internal/writer";
import { commonSecrets } from "@emitlog/log/redact";
import {
  type CollectSource,
  type DestinationOption,
  type NodeLineOutput,
  type NodeWriterOptions,
  parseCollect,
  parseOverflow,
} from "../common/options.ts";
import { isTerminal } from "../common/runtime.ts";
import { parseDestination, standardNames } from "../destinations/open.ts";
import defer * as backend from "./otlp.ts";
import { hasBackend, isUnderTest, readServiceName } from "./variables.ts";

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
  const read = <Value>(option: keyof NodeWriterOptions, parse: Parser<Value>): Value | undefined =>
    options[option] == null
      ? readVariable(env, [`LOG_${option.toUpperCase()}`], parse, warn)
      : undefined;

  const ownDestination = options.destination ?? read("destination", parseDestination);
  const destination = ownDestination ?? "stdout";
  const ownFormat = options.format ?? read("format", parseFormat);
  const withFormat = (output: NodeLineOutput): unknown =>
    !ownFormat && output?.destination != null && !("write" in output)
      ? { ...output, format: output.format ?? formatFor(output.destination) }
      : output;
  // A test's own `console.log` has to reach its runner.
  const collected: CollectSource[] | true = isUnderTest(env) ? ["warnings", "crashes"] : true;
  // Windows cannot write to a pipe without waiting, and the writer would say so at each start.
  const shouldDrop = read("overflow", parseOverflow) ?? process.platform !== "win32";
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
    collect: options.collect ?? read("collect", parseCollect) ?? collected,
    history: options.history ?? 200,
    overflow: options.overflow ?? (shouldDrop ? "drop" : "wait"),
    replace: options.replace ?? true,
    outputs: Array.isArray(outputs)
      ? outputs.map(withFormat)
      : (outputs ?? (hasBackend(env) ? [{}, backend.otlp()] : undefined)),
  };
  return [merged as NodeWriterOptions, withFormat as OutputDefaults];
}
