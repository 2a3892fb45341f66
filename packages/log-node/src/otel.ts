import type { Fields, Level, LogRecord, RecordOutput } from "@emitlog/log";
import { asOutput, createErrorReporter, isClassName } from "@emitlog/log/internal";
import {
  type Context,
  context,
  isSpanContextValid,
  type SpanContext,
  trace,
} from "@opentelemetry/api";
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

type ErrorData = Partial<Error> & { type?: unknown };

/** The stack, followed by those of the causes, as other languages print them. */
function stackWithCauses({ name, message, stack, cause }: ErrorData): string {
  const own = stack?.includes(message ?? "")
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

/**
 * An output that emits each record through the application's OpenTelemetry logger provider.
 *
 * @example
 * logNode({ outputs: [{ format: "json" }, otel()] });
 */
export function otel({ level, provider }: OtelOptions = {}): RecordOutput {
  const getProvider = (): LoggerProvider & { forceFlush?(): Promise<void> } =>
    provider ?? logs.getLoggerProvider();
  const contextsByRecord = new WeakMap<LogRecord, Context>();
  const reportFailure = createErrorReporter("otel could not flush before the exit");
  let isWatchingExit = false;

  // A batching processor's timer keeps no process alive. Once only: an exporter may log.
  const flushAtExit = (): unknown =>
    asOutput(() => getProvider().forceFlush?.())?.catch(reportFailure);

  const output: RecordOutput = {
    level,
    write(record) {
      const { time, level, namespace, message, fields, error } = record;
      if (!isWatchingExit) process.once("beforeExit", flushAtExit);
      isWatchingExit = true;
      getProvider()
        .getLogger(namespace ?? "emitlog")
        .emit({
          context: contextsByRecord.get(record) ?? context.active(),
          timestamp: new Date(time),
          severityNumber: SEVERITIES[level],
          severityText: level,
          body: message,
          attributes: {
            ...describeCaller(fields.caller),
            ...fields,
            ...(error && describeError(error)),
          } as LogAttributes,
        });
    },
    flush: () => getProvider().forceFlush?.(),
    close() {
      process.off("beforeExit", flushAtExit);
      isWatchingExit = false;
    },
  };
  // The writer calls this for a record that has to wait, as those of `history` do.
  return Object.assign(output, {
    [Symbol.for("emitlog.onHold")]: (record: LogRecord) =>
      contextsByRecord.set(record, context.active()),
  });
}

const idsBySpan = new WeakMap<SpanContext, Fields>();

/** The same object while the span is the same, so that the writer can prepare it. */
function readTraceIds(): Fields | undefined {
  const span = trace.getActiveSpan()?.spanContext();
  if (!span) return undefined;
  let ids = idsBySpan.get(span);
  if (!ids && isSpanContextValid(span))
    idsBySpan.set(
      span,
      (ids = {
        trace_id: span.traceId,
        span_id: span.spanId,
        trace_flags: (span.traceFlags & 255).toString(16).padStart(2, "0"),
      }),
    );
  return ids;
}

/**
 * A `transform` that adds the active span's `trace_id`, `span_id` and `trace_flags` to each record.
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
