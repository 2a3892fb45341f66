// What each collector reads, as a dialect.
import type { Fields, Logger } from "../../logger/types.ts";
import { PINO_LEVEL, PINO_LEVELS, PINO_NAME } from "../../records/stand-in.ts";
import { type Dialect, readLayout } from "../dialect.ts";
import { type CollectorName, type Format, type Formats, listCollectors } from "../format.ts";
import { jsonFormat } from "../json.ts";
import { renderLogfmt } from "../logfmt.ts";
import { ecsFieldSets, FIELD_SETS, METADATA_FIELDS } from "./ecs-field-sets.ts";
import { gcpKeys } from "./gcp-keys.ts";
import { COLLECTOR_KEYS, type CollectorKeys, GOOGLE } from "./keys.ts";
import { createRelocator } from "./relocate.ts";

/** What a platform knows of the process. */
export interface Origin {
  /** pino's `pid` and `hostname`. */
  describeProcess?(): Fields;
  /** The Google Cloud project, which the name of a trace includes. */
  project?: string;
}

const asIs = (caller: string): Fields => ({ caller });

/** A masked caller has no line. */
function splitCaller(caller: string): [file: string, line?: string] {
  const [, file = caller, line] = /^(.*):(\d+)$/s.exec(caller) ?? [];
  return [file, line];
}

// A masked value stays as it is.
const toNanoseconds = (ms: unknown): unknown =>
  typeof ms === "number" ? Math.round(ms * 1e6) : ms;

const hasPinoName = (logger: Logger): boolean => PINO_NAME in logger;

const pino = ({ describeProcess }: Origin): Dialect => ({
  keys: COLLECTOR_KEYS.pino.parts,
  reserved: ["pid", "hostname"],
  writerKeys: describeProcess ? {} : { pid: "pid", hostname: "hostname" },
  describeTime: (time) => time,
  describeLevel: (logger: Logger & { [PINO_LEVEL]?: number }) => ({
    level: logger[PINO_LEVEL] ?? PINO_LEVELS[logger.levelIndex],
  }),
  describeProcess,
  isNamedByField: hasPinoName,
  relocate: createRelocator({
    caller: asIs,
    error: COLLECTOR_KEYS.pino.error,
    hasName: (logger) => !logger.namespace || hasPinoName(logger),
  }),
});

function gcp({ project }: Origin): Dialect {
  const { parts, error, fields: keys } = COLLECTOR_KEYS.gcp;
  return {
    keys: parts,
    reserved: [
      ..."time timestampSeconds timestampNanos log httpRequest stack_trace exception @type".split(
        " ",
      ),
      ...[keys.trace_id, keys.span_id, keys.trace_flags, `${GOOGLE}insertId`, `${GOOGLE}operation`],
    ],
    maxBytes: 250_000,
    describeTime: (time) => ({ seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 }),
    describeLevel: ({ level }) => ({ severity: level.toUpperCase() }),
    describeSource: (logger) => (logger ? { [parts.ns!]: { logger } } : {}),
    relocate: createRelocator({
      caller(caller) {
        const [file, line] = splitCaller(caller);
        return { [parts.caller!]: { file, line } };
      },
      trace: ({ trace_id: id, span_id, trace_flags: flags }) => ({
        [keys.trace_id]:
          project && typeof id === "string" ? `projects/${project}/traces/${id}` : id,
        [keys.span_id]: span_id,
        [keys.trace_flags]: flags === undefined ? flags : /^[\da-f]?[13579bdf]$/i.test(`${flags}`),
      }),
      request: ({ method, path, status, durationMs: ms }) => ({
        httpRequest: {
          [keys.method]: method,
          [keys.path]: path,
          [keys.status]: status,
          [keys.durationMs]: typeof ms === "number" ? `${Math.round(ms * 1000) / 1e6}s` : ms,
        },
      }),
      error,
      own: gcpKeys(),
    }),
  };
}

/** The dotted keys that a collector gives a meaning, besides those of a record's parts. */
const listDotted = ({ fields, error }: CollectorKeys): string[] => [
  ...Object.values(fields),
  ...[error.type, "message", error.stack].map((key) => `error.${key!}`),
];

const placeRequest =
  ({ fields: keys }: typeof COLLECTOR_KEYS.datadog) =>
  ({ method, path, status, durationMs, requestId }: Fields): Fields => ({
    [keys.requestId]: requestId,
    [keys.method]: method,
    [keys.path]: path,
    [keys.status]: status,
    [keys.durationMs]: toNanoseconds(durationMs),
  });

function ecs(): Dialect {
  const { parts, error, fields: keys } = COLLECTOR_KEYS.ecs;
  return {
    keys: parts,
    reserved: [
      ...["ecs.version", "trace_flags", ...listDotted(COLLECTOR_KEYS.ecs)],
      ...FIELD_SETS.filter((name) => name !== "error"),
      ...METADATA_FIELDS,
    ],
    writerKeys: { service: keys.service },
    takesAnyLevel: true,
    describeLevel: ({ level }) => ({ [parts.level!]: level === "warning" ? "warn" : level }),
    describeSource: (logger) => ({
      "ecs.version": "8.10.0",
      ...(logger && { [parts.ns!]: logger }),
    }),
    relocate: createRelocator({
      caller(caller) {
        const [name, line] = splitCaller(caller);
        return { [keys.file]: name, [keys.line]: line && Number(line) };
      },
      trace: ({ trace_id, span_id, trace_flags }) => ({
        [keys.trace_id]: trace_id,
        [keys.span_id]: span_id,
        trace_flags,
      }),
      request: placeRequest(COLLECTOR_KEYS.ecs),
      error,
      own: ecsFieldSets(),
    }),
  };
}

const datadog = (): Dialect => ({
  keys: COLLECTOR_KEYS.datadog.parts,
  reserved: [
    ..."@timestamp date severity level msg log service host hostname logger".split(" "),
    ...listDotted(COLLECTOR_KEYS.datadog),
  ],
  writerKeys: { service: "service", host: "host", hostname: "hostname" },
  // It goes by a status's first letters, and would take `audit` for an alert.
  takesAnyLevel: false,
  // Its API takes 1 MB, and older Agents split a line at this size.
  maxBytes: 256_000,
  relocate: createRelocator({
    caller: asIs,
    request: placeRequest(COLLECTOR_KEYS.datadog),
    error: COLLECTOR_KEYS.datadog.error,
  }),
});

const logfmt = (): Dialect => ({
  // A logfmt line writes the error under these keys.
  reserved: ["err.name", "err.type", "err.message", "err.stack"],
  // The longest line that Go's decoder takes by default.
  maxBytes: 65_536,
  relocate: createRelocator({ caller: asIs }),
});

export const dialects: Record<CollectorName, (origin: Origin) => Dialect> = {
  pino,
  gcp,
  ecs,
  datadog,
  logfmt,
};

/** A collector's format, made with strings. */
export function collectorFormat(name: CollectorName, dialect: Dialect): Format {
  if (name !== "logfmt") return jsonFormat(undefined, dialect);
  const layout = readLayout(undefined, dialect);
  return { render: (entry) => renderLogfmt(entry, layout) };
}

/** The collectors' formats, for a platform that has a console. */
export const collectorFormats = (origin: Origin): Formats<CollectorName> =>
  listCollectors((name) => collectorFormat(name, dialects[name](origin)));
