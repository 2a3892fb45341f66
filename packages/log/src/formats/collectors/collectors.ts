// What each collector reads, as a dialect.
import type { Fields, Logger } from "../../logger/types.ts";
import { PINO_LEVEL, PINO_LEVELS, PINO_NAME } from "../../records/stand-in.ts";
import { type Dialect, readLayout } from "../dialect.ts";
import { type CollectorName, type Format, type Formats, listCollectors } from "../format.ts";
import { jsonFormat } from "../json.ts";
import { renderLogfmt } from "../logfmt.ts";
import { ecsFieldSets, FIELD_SETS, METADATA_FIELDS } from "./ecs-field-sets.ts";
import { gcpKeys, GOOGLE } from "./gcp-keys.ts";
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
  keys: { ns: "name" },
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
    error: { type: "type", stack: "stack" },
    hasName: (logger) => !logger.namespace || hasPinoName(logger),
  }),
});

const gcp = ({ project }: Origin): Dialect => ({
  keys: {
    time: "timestamp",
    level: "severity",
    ns: `${GOOGLE}labels`,
    msg: "message",
    caller: `${GOOGLE}sourceLocation`,
  },
  reserved: [
    ..."time timestampSeconds timestampNanos log httpRequest stack_trace exception @type".split(
      " ",
    ),
    ..."trace spanId trace_sampled insertId operation".split(" ").map((key) => GOOGLE + key),
  ],
  maxBytes: 250_000,
  describeTime: (time) => ({ seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 }),
  describeLevel: ({ level }) => ({ severity: level.toUpperCase() }),
  describeSource: (logger) => (logger ? { [`${GOOGLE}labels`]: { logger } } : {}),
  relocate: createRelocator({
    caller(caller) {
      const [file, line] = splitCaller(caller);
      return { [`${GOOGLE}sourceLocation`]: { file, line } };
    },
    trace: ({ trace_id: id, span_id, trace_flags: flags }) => ({
      [`${GOOGLE}trace`]:
        project && typeof id === "string" ? `projects/${project}/traces/${id}` : id,
      [`${GOOGLE}spanId`]: span_id,
      [`${GOOGLE}trace_sampled`]:
        flags === undefined ? flags : /^[\da-f]?[13579bdf]$/i.test(`${flags}`),
    }),
    request: ({ method, path, status, durationMs: ms }) => ({
      httpRequest: {
        requestMethod: method,
        requestUrl: path,
        status,
        latency: typeof ms === "number" ? `${Math.round(ms * 1000) / 1e6}s` : ms,
      },
    }),
    error: { stack: "stack_trace", topStack: true },
    own: gcpKeys(),
  }),
});

const ecs = (): Dialect => ({
  keys: {
    time: "@timestamp",
    level: "log.level",
    ns: "log.logger",
    msg: "message",
    err: "error",
    caller: "log.origin",
  },
  reserved: [
    ..."ecs.version service.name trace.id span.id trace_flags".split(" "),
    ..."error.type error.message error.stack_trace log.origin.file.name log.origin.file.line".split(
      " ",
    ),
    ..."http.request.method http.request.id http.response.status_code url.path event.duration".split(
      " ",
    ),
    ...FIELD_SETS.filter((name) => name !== "error"),
    ...METADATA_FIELDS,
  ],
  writerKeys: { service: "service.name" },
  takesAnyLevel: true,
  describeLevel: ({ level }) => ({ "log.level": level === "warning" ? "warn" : level }),
  describeSource: (logger) => ({
    "ecs.version": "8.10.0",
    ...(logger && { "log.logger": logger }),
  }),
  relocate: createRelocator({
    caller(caller) {
      const [name, line] = splitCaller(caller);
      return { "log.origin.file.name": name, "log.origin.file.line": line && Number(line) };
    },
    trace: ({ trace_id, span_id, trace_flags }) => ({
      "trace.id": trace_id,
      "span.id": span_id,
      trace_flags,
    }),
    request: ({ method, path, status, durationMs, requestId }) => ({
      "http.request.id": requestId,
      "http.request.method": method,
      "url.path": path,
      "http.response.status_code": status,
      "event.duration": toNanoseconds(durationMs),
    }),
    error: { type: "type", stack: "stack_trace" },
    own: ecsFieldSets(),
  }),
});

const datadog = (): Dialect => ({
  keys: { time: "timestamp", level: "status", ns: "logger.name", msg: "message", err: "error" },
  reserved: [
    ..."@timestamp date severity level msg log service host hostname logger".split(" "),
    ..."error.kind error.message error.stack duration".split(" "),
    ..."http.method http.request_id http.status_code http.url_details.path".split(" "),
  ],
  writerKeys: { service: "service", host: "host", hostname: "hostname" },
  // It goes by a status's first letters, and would take `audit` for an alert.
  takesAnyLevel: false,
  // Its API takes 1 MB, and older Agents split a line at this size.
  maxBytes: 256_000,
  relocate: createRelocator({
    caller: asIs,
    request: ({ method, path, status, durationMs, requestId }) => ({
      "http.request_id": requestId,
      "http.method": method,
      "http.url_details.path": path,
      "http.status_code": status,
      duration: toNanoseconds(durationMs),
    }),
    error: { type: "kind", stack: "stack" },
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
