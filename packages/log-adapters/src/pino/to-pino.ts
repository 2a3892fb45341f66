import type { Fields, Level, RecordOutput } from "@emitlog/log";
import { isClassName, isFunction, pickRouting, ROUTING_OPTIONS } from "@emitlog/log/internal";
import { flushPinoStream } from "@emitlog/log/internal/adapters";
import { waitPatiently } from "@emitlog/log/internal/delivery";
import type { OutputRouting } from "@emitlog/log/types";
import { fieldsBeside, withoutEchoes } from "../bridge.ts";
import { checkOptions } from "../options.ts";

const METHODS = {
  error: "error",
  warning: "warn",
  notice: "info",
  info: "info",
  debug: "debug",
} as const;

/** What `toPino` uses of a pino logger. */
export interface GivenPinoLogger extends Record<
  (typeof METHODS)[Level],
  (fields: object, message: string) => void
> {
  /** The numbers of its levels. */
  levels?: { values?: object };
  /** The fields that it puts on each line. */
  bindings?(): object;
  /** Calls back once its lines are written. */
  flush?(callback: () => void): void;
}

/** Options of `toPino`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ToPinoOptions extends OutputRouting {}

/** What a pino logger, or one of its parents, keeps under the symbol that has this description. */
function readSymbol(logger: object | null, description: string): unknown {
  if (!logger) return undefined;
  const key = Object.getOwnPropertySymbols(logger).find(
    (symbol) => symbol.description === description,
  );
  return key
    ? Reflect.get(logger, key)
    : readSymbol(Object.getPrototypeOf(logger) as object, description);
}

/** The keys under which the logger writes a line's level. */
function readLevelKeys(logger: object): string[] {
  const formatters = readSymbol(logger, "pino.formatters") as
    { level?(label: string, value: number): object } | undefined;
  return ["level", ...Object.keys(formatters?.level?.("info", 30) ?? {})];
}

/** pino takes an error's `type` from its class, which a record's copy no longer has. */
function withClassName(error: Error & { type?: unknown }): Error {
  const name = isClassName(error.type) ? error.type : error.name;
  const value = Object.defineProperty(() => {}, "name", { value: name });
  return Object.defineProperty(error, "constructor", { value });
}

/**
 * An output that hands each record to a pino logger, whose level, serializers and transports then apply.
 *
 * @example
 * logNode({ level: "debug", outputs: [toPino(pino())] });
 */
export function toPino(logger: GivenPinoLogger, options?: ToPinoOptions): RecordOutput {
  if (!Object.values(METHODS).every((name) => isFunction(logger?.[name])))
    throw new TypeError(
      "toPino takes a pino logger that has the levels error, warn, info and debug",
    );
  const messageKey = String(readSymbol(logger, "pino.messageKey") ?? "msg");
  const errorKey = String(readSymbol(logger, "pino.errorKey") ?? "err");
  // A named logger already writes `name` on each line, so the namespace needs another key.
  const nameKey = "name" in (logger.bindings?.() ?? {}) ? "ns" : "name";
  const reserved = [
    ...readLevelKeys(logger),
    messageKey,
    "time",
    "pid",
    "hostname",
    "name",
    nameKey,
  ];

  return withoutEchoes("toPino", {
    ...pickRouting(checkOptions("toPino", options, ROUTING_OPTIONS)),
    write(record) {
      const { levelName, namespace, fields, error } = record;
      const taken = error ? [...reserved, errorKey] : [...reserved];
      // pino would take these fields for an HTTP request.
      if (fields.method && fields.headers) taken.push("socket");
      const given: Fields = {
        ...(namespace && { [nameKey]: namespace }),
        ...fieldsBeside(record, taken),
      };
      if (error) given[errorKey] = withClassName(error);
      const isOwn = levelName && Object.hasOwn(logger.levels?.values ?? {}, levelName);
      logger[isOwn ? (levelName as "info") : METHODS[record.level]](given, record.message);
    },
    flush() {
      // `asPino` has no stream. Its `flush` is the writer's, which would come here again.
      const stream = readSymbol(logger, "pino.stream");
      return (
        stream &&
        waitPatiently("The logger given to toPino", (until) => flushPinoStream(stream, until))
      );
    },
  });
}
