import type { Fields, Level, LogRecord, RecordOutput } from "@emitlog/log";
import { isSpanContextValid, type SpanContext, trace } from "@opentelemetry/api";
import { type LogAttributes, type LoggerProvider, logs } from "@opentelemetry/api-logs";

/** Options of `otel`. */
export interface OtelOptions {
  /** Narrows what the writer lets through. */
  level?: RecordOutput["level"];
  /** Default: the global provider, whenever that is set. */
  provider?: LoggerProvider;
}

/** The numbers that OpenTelemetry's log data model gives syslog's levels. */
const SEVERITIES: Record<Level, number> = { error: 17, warning: 13, notice: 10, info: 9, debug: 5 };

function describeError({ name, message, stack }: Error): LogAttributes {
  const described = {
    "exception.type": name,
    "exception.message": message,
    "exception.stacktrace": stack,
  };
  return Object.fromEntries(Object.entries(described).filter(([, value]) => value !== undefined));
}

/**
 * An output that emits each record through the application's OpenTelemetry logger provider.
 *
 * @example
 * logNode({ outputs: [{ format: "json" }, otel()] });
 */
export function otel({ level, provider }: OtelOptions = {}): RecordOutput {
  const getProvider = (): LoggerProvider & { forceFlush?(): Promise<void> } =>
    provider ?? logs.getLoggerProvider();
  return {
    level,
    // The SDK adds the active span by itself.
    write: ({ time, level, namespace, message, fields, error }: LogRecord) =>
      getProvider()
        .getLogger(namespace ?? "emitlog")
        .emit({
          timestamp: new Date(time),
          severityNumber: SEVERITIES[level],
          severityText: level,
          body: message,
          attributes: { ...(fields as LogAttributes), ...(error && describeError(error)) },
        }),
    flush: () => getProvider().forceFlush?.(),
  };
}

const idsBySpan = new WeakMap<SpanContext, Fields>();

/** The same object while the span is the same, so that the writer can prepare it. */
function readTraceIds(): Fields | undefined {
  const span = trace.getActiveSpan()?.spanContext();
  if (!span) return undefined;
  let ids = idsBySpan.get(span);
  if (!ids && isSpanContextValid(span))
    idsBySpan.set(span, (ids = { trace_id: span.traceId, span_id: span.spanId }));
  return ids;
}

/**
 * A `transform` that adds the active span's `trace_id` and `span_id` to each record.
 *
 * @example
 * logNode({ transform: traceFields });
 */
export function traceFields(record: LogRecord): LogRecord {
  const ids = readTraceIds();
  return ids ? { ...record, fields: { ...record.fields, ...ids } } : record;
}

// Told this, a writer adds the fields by itself, and makes no record for the purpose.
Object.assign(traceFields, { [Symbol.for("emitlog.addedFields")]: readTraceIds });
