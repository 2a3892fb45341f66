// The formats that we write, and how to bring back what each has moved.
import type { Fields, Level } from "@emitlog/log";
import { isObject, levels, NOTICE, setMember } from "@emitlog/log/internal";
import {
  COLLECTOR_KEYS,
  type CollectorKeys,
  dialects,
  type Layout,
  readLayout,
} from "@emitlog/log/internal/formats";
import { isText, membersOf, type ReadRecord } from "./record.ts";
import { readDuration } from "./times.ts";

export interface Reader {
  layout: Layout;
  fits(data: Fields): unknown;
  /** The keys that `restore` takes care of. */
  own?: Set<string>;
  /** Brings back what the format has moved. */
  restore?(data: Fields, record: ReadRecord): void;
}

const { pino, gcp, ecs, datadog } = COLLECTOR_KEYS;

function addDefined(target: Fields, added: Fields): Fields {
  for (const key in added) if (added[key] !== undefined) target[key] = added[key];
  return target;
}

const joinCaller = ({ file, line }: Fields): string | undefined =>
  isText(file) ? `${file}:${line as string}` : undefined;

/** Undoes `renameError`. */
function restoreError(
  record: ReadRecord,
  { type: typeKey = "", stack: stackKey }: CollectorKeys["error"],
): void {
  if (!record.error) return;
  const { [typeKey]: type, [stackKey]: stack, name, message, ...rest } = record.error;
  const isName = !name && (!isText(stack) || stack.startsWith(`${type as string}`));
  const own = isName ? { name: type } : { name: name ?? "Error", type };
  record.error = addDefined({}, { ...own, message, stack });
  const taken = [`_${typeKey}`, `_${stackKey}`];
  for (const key in rest)
    setMember(record.error, taken.includes(key) ? key.slice(1) : key, rest[key]);
}

/** For a collector whose keys all stand at the top, and whose durations are in nanoseconds. */
function restoreDotted(
  data: Fields,
  record: ReadRecord,
  { error, fields: keys }: CollectorKeys,
): void {
  restoreError(record, error);
  if (keys.file)
    addDefined(record.fields, {
      caller: joinCaller({ file: data[keys.file], line: data[keys.line!] }),
    });
  for (const name in keys) {
    const value = data[keys[name]!];
    if (value === undefined || name === "file" || name === "line") continue;
    record.fields[name] = name === "durationMs" && typeof value === "number" ? value / 1e6 : value;
  }
}

function restoreGcp(data: Fields, record: ReadRecord): void {
  const { parts, error, fields: keys } = gcp;
  const trace = data[keys.trace_id];
  const isSampled = data[keys.trace_flags];
  const { logger, ...labels } = membersOf(data[parts.ns!]);
  const {
    [keys.method]: method,
    [keys.path]: path,
    [keys.status]: status,
    [keys.durationMs]: latency,
    ...more
  } = membersOf(data.httpRequest);
  if (isText(logger)) record.namespace = logger;
  if (record.error) record.error.stack ??= data[error.stack];
  addDefined(record.fields, {
    caller: joinCaller(membersOf(data[parts.caller!])),
    trace_id: isText(trace) ? trace.replace(/^projects\/[^/]*\/traces\//, "") : trace,
    span_id: data[keys.span_id],
    trace_flags: isSampled === undefined ? isSampled : isSampled ? "01" : "00",
    ...{ method, path, status, durationMs: readDuration(latency) ?? latency },
    httpRequest: Object.keys(more).length ? more : undefined,
    labels: Object.keys(labels).length ? labels : undefined,
    [error.stack]: record.error ? undefined : data[error.stack],
  });
}

export const READERS: Reader[] = [
  {
    layout: readLayout(undefined),
    fits: (data) => isText(data.time) && isText(data.level) && isText(data.msg ?? data.ns),
  },
  {
    // bunyan's lines differ only in `v`, `src` and the time.
    layout: readLayout(undefined, dialects.pino({})),
    fits: (data) =>
      data.time !== undefined &&
      data.level &&
      ("msg" in data || "pid" in data || typeof data.level === "number"),
    own: new Set(["pid", "hostname"]),
    restore({ pid, hostname, v, src }: Fields, record: ReadRecord): void {
      record.process = { pid, hostname };
      restoreError(record, pino.error);
      if (v !== 0 || !hostname) return;
      delete record.fields.v;
      const caller = joinCaller(membersOf(src));
      if (caller) delete record.fields.src;
      addDefined(record.fields, { caller });
    },
  },
  {
    layout: readLayout(undefined, dialects.gcp({})),
    // An entry that still has its payload is not yet such a line.
    fits: (data) =>
      data.severity &&
      isObject(data.timestamp) &&
      ("message" in data || !(data.jsonPayload ?? data.textPayload)),
    own: new Set([
      gcp.fields.trace_id,
      gcp.fields.span_id,
      gcp.fields.trace_flags,
      gcp.parts.caller!,
      gcp.parts.ns!,
      gcp.error.stack,
      "httpRequest",
    ]),
    restore: restoreGcp,
  },
  {
    // Lambda's
    layout: readLayout({ time: "timestamp", msg: "message" }, { reserved: ["syslogLevel"] }),
    fits: (data) => data.timestamp && isText(data.message) && /^[A-Z]+$/.test(data.level as string),
    own: new Set(["syslogLevel"]),
    restore({ syslogLevel }: Fields, record: ReadRecord): void {
      if (syslogLevel === "notice") Object.assign(record, { level: "notice", rank: NOTICE });
    },
  },
  {
    layout: readLayout(undefined, dialects.datadog({})),
    fits: (data) =>
      data.timestamp &&
      isText(data.message) &&
      levels.includes(data.status as Level) &&
      !("level" in data),
    own: new Set(Object.values(datadog.fields)),
    restore: (data, record) => restoreDotted(data, record, datadog),
  },
  {
    layout: readLayout(undefined, dialects.ecs({})),
    fits: (data) => data["@timestamp"] && data["log.level"],
    own: new Set([...Object.values(ecs.fields), "ecs.version", "process.pid", "host.hostname"]),
    restore(data: Fields, record: ReadRecord): void {
      const pid = data["process.pid"];
      const hostname = data["host.hostname"];
      if (pid ?? hostname) record.process = { pid, hostname };
      restoreDotted(data, record, ecs);
    },
  },
];
