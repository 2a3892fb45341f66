// The formats that we write, and how to bring back what each has moved.
import type { Fields, Level } from "@emitlog/log";
import { isObject, levels, NOTICE, setMember } from "@emitlog/log/internal";
import {
  type Dialect,
  dialects,
  GOOGLE,
  type Layout,
  readLayout,
} from "@emitlog/log/internal/formats";
import { isText, membersOf, type ReadRecord } from "./record.ts";

export interface Reader {
  layout: Layout;
  fits(data: Fields): unknown;
  /** The keys that `restore` takes care of. */
  own?: Set<string>;
  /** Brings back what the format has moved. */
  restore?(data: Fields, record: ReadRecord): void;
}

const layoutOf = (dialect?: Dialect): Layout => readLayout(undefined, dialect);
const setOf = (keys: string, prefix = ""): Set<string> =>
  new Set(keys.split(" ").map((key) => prefix + key));

function addDefined(target: Fields, added: Fields): Fields {
  for (const key in added) if (added[key] !== undefined) target[key] = added[key];
  return target;
}

const joinCaller = (file: unknown, line: unknown): string | undefined =>
  isText(file) ? `${file}:${line as string}` : undefined;

const toMilliseconds = (ns: unknown): unknown => (typeof ns === "number" ? ns / 1e6 : ns);

/** Undoes `renameError`. */
function restoreError(record: ReadRecord, typeKey: string, stackKey: string): void {
  if (!record.error) return;
  const { [typeKey]: type, [stackKey]: stack, name, message, ...rest } = record.error;
  const isName = !name && (!isText(stack) || stack.startsWith(`${type as string}`));
  const own = isName ? { name: type } : { name: name ?? "Error", type };
  record.error = addDefined({}, { ...own, message, stack });
  for (const key in rest)
    setMember(
      record.error,
      key === `_${typeKey}` || key === `_${stackKey}` ? key.slice(1) : key,
      rest[key],
    );
}

export const READERS: Reader[] = [
  {
    layout: layoutOf(),
    fits: (data) => isText(data.time) && isText(data.level) && isText(data.msg ?? data.ns),
  },
  {
    // bunyan's lines differ only in `v`, `src` and the time.
    layout: layoutOf(dialects.pino({})),
    fits: (data) =>
      data.time !== undefined &&
      data.level &&
      ("msg" in data || "pid" in data || typeof data.level === "number"),
    own: setOf("pid hostname"),
    restore({ pid, hostname, v, src }: Fields, record: ReadRecord): void {
      record.process = { pid, hostname };
      restoreError(record, "type", "stack");
      if (v !== 0 || !hostname) return;
      delete record.fields.v;
      const caller = joinCaller(membersOf(src).file, membersOf(src).line);
      if (caller) delete record.fields.src;
      addDefined(record.fields, { caller });
    },
  },
  {
    layout: layoutOf(dialects.gcp({})),
    fits: (data) => data.severity && isObject(data.timestamp),
    own: new Set([
      ...setOf("trace spanId trace_sampled sourceLocation labels", GOOGLE),
      "httpRequest",
      "stack_trace",
    ]),
    restore(data: Fields, record: ReadRecord): void {
      const [trace, isSampled] = [data[`${GOOGLE}trace`], data[`${GOOGLE}trace_sampled`]];
      const { logger, ...labels } = membersOf(data[`${GOOGLE}labels`]);
      const { file, line } = membersOf(data[`${GOOGLE}sourceLocation`]);
      const { requestMethod, requestUrl, status, latency, ...more } = membersOf(data.httpRequest);
      if (isText(logger)) record.namespace = logger;
      if (record.error) record.error.stack ??= data.stack_trace;
      addDefined(record.fields, {
        caller: joinCaller(file, line),
        trace_id: isText(trace) ? trace.replace(/^projects\/[^/]*\/traces\//, "") : trace,
        span_id: data[`${GOOGLE}spanId`],
        trace_flags: isSampled === undefined ? isSampled : isSampled ? "01" : "00",
        method: requestMethod,
        path: requestUrl,
        status,
        durationMs: /^[\d.]+s$/.test(`${latency as string}`)
          ? Math.round(parseFloat(latency as string) * 1e6) / 1000
          : latency,
        httpRequest: Object.keys(more).length ? more : undefined,
        labels: Object.keys(labels).length ? labels : undefined,
        stack_trace: record.error ? undefined : data.stack_trace,
      });
    },
  },
  {
    // Lambda's
    layout: layoutOf({ keys: { time: "timestamp", msg: "message" }, reserved: ["syslogLevel"] }),
    fits: (data) => data.timestamp && isText(data.message) && /^[A-Z]+$/.test(data.level as string),
    own: setOf("syslogLevel"),
    restore({ syslogLevel }: Fields, record: ReadRecord): void {
      if (syslogLevel === "notice") Object.assign(record, { level: "notice", rank: NOTICE });
    },
  },
  {
    layout: layoutOf(dialects.datadog({})),
    fits: (data) =>
      data.timestamp &&
      isText(data.message) &&
      levels.includes(data.status as Level) &&
      !("level" in data),
    own: new Set([...setOf("request_id method url_details.path status_code", "http."), "duration"]),
    restore(data: Fields, record: ReadRecord): void {
      restoreError(record, "kind", "stack");
      addDefined(record.fields, {
        requestId: data["http.request_id"],
        method: data["http.method"],
        path: data["http.url_details.path"],
        status: data["http.status_code"],
        durationMs: toMilliseconds(data.duration),
      });
    },
  },
  {
    layout: layoutOf(dialects.ecs({})),
    fits: (data) => data["@timestamp"] && data["log.level"],
    own: setOf(
      "ecs.version process.pid host.hostname service.name trace.id span.id log.origin.file.name log.origin.file.line http.request.id http.request.method url.path http.response.status_code event.duration",
    ),
    restore(data: Fields, record: ReadRecord): void {
      restoreError(record, "type", "stack_trace");
      const [pid, hostname] = [data["process.pid"], data["host.hostname"]];
      if (pid ?? hostname) record.process = { pid, hostname };
      addDefined(record.fields, {
        caller: joinCaller(data["log.origin.file.name"], data["log.origin.file.line"]),
        service: data["service.name"],
        trace_id: data["trace.id"],
        span_id: data["span.id"],
        requestId: data["http.request.id"],
        method: data["http.request.method"],
        path: data["url.path"],
        status: data["http.response.status_code"],
        durationMs: toMilliseconds(data["event.duration"]),
      });
    },
  },
];
