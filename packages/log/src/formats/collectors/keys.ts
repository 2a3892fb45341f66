// The collectors' names for what a record has. The formats write by this table, and the command reads by it.
import type { Dialect } from "../dialect.ts";
import type { Places } from "./relocate.ts";

export const GOOGLE = "logging.googleapis.com/";

export interface CollectorKeys<Field extends string = string> {
  /** The keys of a record's parts, where they are not ours. */
  parts: NonNullable<Dialect["keys"]>;
  error: NonNullable<Places["error"]>;
  /** By our name for a field, the collector's. `file` and `line` are the halves of `caller`. */
  fields: Record<Field, string>;
}

type RequestField = "method" | "path" | "status" | "durationMs";
type TraceField = "trace_id" | "span_id";

// The table has plain strings only: a bundler keeps one with a template, even where nothing uses it.
export const COLLECTOR_KEYS: {
  pino: CollectorKeys<never>;
  gcp: CollectorKeys<RequestField | TraceField | "trace_flags">;
  ecs: CollectorKeys<RequestField | TraceField | "requestId" | "service" | "file" | "line">;
  datadog: CollectorKeys<RequestField | "requestId">;
} = {
  pino: { parts: { ns: "name" }, error: { type: "type", stack: "stack" }, fields: {} },
  gcp: {
    parts: {
      time: "timestamp",
      level: "severity",
      ns: "logging.googleapis.com/labels",
      msg: "message",
      caller: "logging.googleapis.com/sourceLocation",
    },
    error: { stack: "stack_trace", topStack: true },
    fields: {
      trace_id: "logging.googleapis.com/trace",
      span_id: "logging.googleapis.com/spanId",
      trace_flags: "logging.googleapis.com/trace_sampled",
      // These four stand within `httpRequest`.
      method: "requestMethod",
      path: "requestUrl",
      status: "status",
      durationMs: "latency",
    },
  },
  ecs: {
    parts: {
      time: "@timestamp",
      level: "log.level",
      ns: "log.logger",
      msg: "message",
      err: "error",
      caller: "log.origin",
    },
    error: { type: "type", stack: "stack_trace" },
    fields: {
      file: "log.origin.file.name",
      line: "log.origin.file.line",
      service: "service.name",
      trace_id: "trace.id",
      span_id: "span.id",
      requestId: "http.request.id",
      method: "http.request.method",
      path: "url.path",
      status: "http.response.status_code",
      durationMs: "event.duration",
    },
  },
  datadog: {
    parts: { time: "timestamp", level: "status", ns: "logger.name", msg: "message", err: "error" },
    error: { type: "kind", stack: "stack" },
    fields: {
      requestId: "http.request_id",
      method: "http.method",
      path: "http.url_details.path",
      status: "http.status_code",
      durationMs: "duration",
    },
  },
};
