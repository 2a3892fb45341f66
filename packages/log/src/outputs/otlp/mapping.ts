// A record in the terms of OpenTelemetry's log data model, for `otlp` and for `otel`.
import { isClassName } from "../../common/kinds.ts";
import type { LogRecord } from "../../common/options.ts";
import type { Level } from "../../logger/levels.ts";
import type { Fields } from "../../logger/types.ts";
import { toSoundAttributes } from "./attributes.ts";
import type { WireWriter } from "./protobuf-wire.ts";

/** The span that a record was logged in. The ids are in hexadecimal. */
export interface SpanIds {
  traceId: string;
  spanId: string | undefined;
  traceFlags: number;
}

/** A record as OpenTelemetry has it. */
export interface LogData {
  scope: string;
  /** Milliseconds since the epoch. */
  time: number;
  severityNumber: number;
  severityText: string;
  body: string;
  attributes: Fields;
  /** How many attributes a limit has removed. */
  droppedCount?: number;
  span: SpanIds | undefined;
}

/** The numbers that OpenTelemetry's log data model gives syslog's levels. */
const SEVERITIES: Record<Level, number> = { error: 17, warning: 13, notice: 10, info: 9, debug: 5 };

type ErrorData = Partial<Error> & { type?: unknown };

/** The stack, followed by those of the causes, as other languages print them. */
function stackWithCauses({ name, message, stack, cause }: ErrorData): string {
  const own =
    typeof stack === "string" && stack.includes(message ?? "")
      ? stack
      : [`${name}: ${message}`, stack].filter(Boolean).join("\n");
  return (cause as ErrorData | undefined)?.stack
    ? `${own}\nCaused by: ${stackWithCauses(cause as ErrorData)}`
    : own;
}

function describeError(error: ErrorData): Fields {
  const { name, message, stack, type, ...others } = error;
  const described = {
    ...others,
    type: isClassName(type) ? type : name,
    message,
    stacktrace: stack && stackWithCauses(error),
  };
  const members = Object.entries(described).filter(([, value]) => value !== undefined);
  return Object.fromEntries(members.map(([key, value]) => [`exception.${key}`, value]));
}

function describeCaller(caller: unknown): Fields | undefined {
  const [, path, line] = (typeof caller === "string" && /^(.+):(\d+)$/.exec(caller)) || [];
  return path ? { "code.file.path": path, "code.line.number": Number(line) } : undefined;
}

const isRequest = ({ durationMs, status, method, path }: Fields): boolean =>
  typeof durationMs === "number" &&
  typeof status === "number" &&
  typeof method === "string" &&
  typeof path === "string";

/** A request logger's record under OpenTelemetry's names too. `status` goes, as Datadog would take it for the level. */
const describeRequest = ({ status, ...fields }: Fields): Fields => ({
  "http.request.method": fields.method,
  "url.path": fields.path,
  ...(typeof fields.route === "string" && { "http.route": fields.route }),
  "http.response.status_code": status,
  ...fields,
});

const isId = (id: unknown, length: number): id is string =>
  typeof id === "string" && id.length === length && /^[\da-f]+$/i.test(id) && /[^0]/.test(id);

/** The trace that the fields name, if its id is valid. Without a valid id, the span is left out. */
function readSpan({
  trace_id: traceId,
  span_id: spanId,
  trace_flags: flags,
}: Fields): SpanIds | undefined {
  if (!isId(traceId, 32)) return undefined;
  const traceFlags = typeof flags === "string" ? parseInt(flags, 16) : Number(flags);
  return {
    traceId: traceId.toLowerCase(),
    spanId: isId(spanId, 16) ? spanId.toLowerCase() : undefined,
    traceFlags: traceFlags & 0xff,
  };
}

export function toLogData({
  time,
  level,
  levelName,
  namespace,
  message,
  fields,
  error,
}: LogRecord): LogData {
  const named = isRequest(fields) ? describeRequest(fields) : fields;
  const isPlain = !error && fields.caller === undefined;
  const attributes = isPlain
    ? named
    : { ...describeCaller(fields.caller), ...named, ...(error && describeError(error)) };
  if (error && attributes.error === error) delete attributes.error;
  return {
    scope: namespace ?? "emitlog",
    time,
    severityNumber: SEVERITIES[level],
    severityText: levelName ?? level,
    body: message,
    attributes: toSoundAttributes(attributes),
    span: readSpan(fields),
  };
}

/** Whether a number travels as an integer of 64 bits, and not as a double. */
export const isInt64 = (number: number): boolean =>
  Number.isInteger(number) && Math.abs(number) < 2 ** 63;

/** What a backend's answer says beyond its status. */
export interface Answer {
  /** How many records it has rejected, of a request that it has accepted. */
  rejected?: number;
  message?: string;
}

/** One of OTLP's encodings. */
export interface Encoding {
  contentType: string;
  encodeRecord(wire: WireWriter, data: LogData): void;
  /** `scopes` has the encoded records by the name of their scope. */
  encodeRequest(scopes: Map<string, Uint8Array[]>, resource: Fields): Uint8Array<ArrayBuffer>;
  /** It may throw, since a proxy can answer anything. */
  decode(body: Uint8Array, isSuccess: boolean): Answer;
}
