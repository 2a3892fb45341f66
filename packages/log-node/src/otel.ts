import type { Level, LogRecord, RecordOutput } from "@emitlog/log";
import { isSpanContextValid, trace } from "@opentelemetry/api";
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

/**
 * A `transform` that adds the active span's `trace_id` and `span_id` to each record.
 *
 * @example
 * logNode({ transform: traceFields });
 */
export function traceFields(record: LogRecord): LogRecord {
  const span = trace.getActiveSpan()?.spanContext();
  if (!span || !isSpanContextValid(span)) return record;
  return { ...record, fields: { ...record.fields, trace_id: span.traceId, span_id: span.spanId } };
}
