import type { Fields, LogRecord, RecordOutput } from "@emitlog/log";
import { asOutput, createErrorReporter, ON_HOLD, pickRouting } from "@emitlog/log/internal";
import { ending, type Holder } from "@emitlog/log/internal/delivery";
import { toLogData } from "@emitlog/log/internal/otel";
import type { OutputRouting } from "@emitlog/log/types";
import {
  type Context,
  context,
  isSpanContextValid,
  type SpanContext,
  trace,
} from "@opentelemetry/api";
import { type LogAttributes, type LoggerProvider, logs } from "@opentelemetry/api-logs";

/** Options of `otel`. */
export interface OtelOptions extends OutputRouting {
  /** The logger provider to emit through. Default: the global provider, whenever that is set. */
  provider?: LoggerProvider;
}

/**
 * An output that emits each record through the application's OpenTelemetry logger provider.
 *
 * @example
 * logNode({ outputs: [{ format: "json" }, otel()] });
 */
export function otel({ provider, ...routing }: OtelOptions = {}): RecordOutput {
  const getProvider = (): LoggerProvider & { forceFlush?(): Promise<void> } =>
    provider ?? logs.getLoggerProvider();
  const contextsByRecord = new WeakMap<LogRecord, Context>();
  const reportFailure = createErrorReporter("otel could not flush before the exit");
  let isWatchingExit = false;

  // A batching processor's timer keeps no process alive. Once only: an exporter may log.
  const holder: Holder = {
    idle() {
      ending.forget(holder);
      return asOutput(() => getProvider().forceFlush?.())?.catch(reportFailure);
    },
  };

  const output: RecordOutput = {
    ...pickRouting(routing),
    write(record) {
      const { scope, time, span, attributes, ...data } = toLogData(record);
      const active = contextsByRecord.get(record) ?? context.active();
      if (!isWatchingExit) ending.watch(holder);
      isWatchingExit = true;
      getProvider()
        .getLogger(scope)
        .emit({
          ...data,
          context: span?.spanId ? trace.setSpanContext(active, span as SpanContext) : active,
          timestamp: new Date(time),
          attributes: attributes as LogAttributes,
        });
    },
    flush: () => getProvider().forceFlush?.(),
    close() {
      ending.forget(holder);
      isWatchingExit = false;
    },
  };
  // The writer calls this for a record that has to wait, as those of `history` do.
  return Object.assign(output, {
    [ON_HOLD]: (record: LogRecord) => contextsByRecord.set(record, context.active()),
  });
}

const idsBySpan = new WeakMap<SpanContext, Fields>();

/** The active span's ids. A span always gives the same object, so that the writer can keep its bytes. */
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
