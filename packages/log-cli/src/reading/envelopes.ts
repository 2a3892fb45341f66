// What hosts put around a program's lines: an envelope for each, or a list of them.
import type { Fields } from "@emitlog/log";
import { isObject, isPlainObject } from "@emitlog/log/internal";
import { COLLECTOR_KEYS } from "@emitlog/log/internal/formats";
import { createRecord } from "./create-record.ts";
import { nameOfPriority, rankOf } from "./levels.ts";
import { isText, membersOf, type ReadRecord } from "./record.ts";
import { readTime } from "./times.ts";

/** A program's text, or a part of it. */
export interface Wrapped {
  text: string;
  /** What the envelope says. With `isRaw`, its host makes a record of any text. */
  outer: ReadRecord;
  stream?: unknown;
  /** Whether the next text of that stream goes on with this one. */
  isPart?: boolean;
}

/** Kubernetes' files, and those of other container runtimes. */
export function openRuntimeLine(line: string): Wrapped | undefined {
  const [start, time, stream, tag] =
    /^(\d{4}-[\d:.TZ+-]+) (stdout|stderr) ([PF])(?: |$)/.exec(line) ?? [];
  if (!start) return undefined;
  const outer = createRecord({}, readTime(time));
  return { text: line.slice(start.length), outer, stream, isPart: tag === "P" };
}

/**
 * Finds the program's text in a line that Docker, the journal, CloudWatch or Cloud Logging has stored.
 * `outer` is that whole line as a record.
 */
export function openEnvelope(data: Fields, outer: ReadRecord): Wrapped | undefined {
  const { log, stream, MESSAGE, PRIORITY, textPayload } = data;
  const { message, time } = outer;
  const isBare = data.level === undefined;
  if (
    isText(log) &&
    (message || log) === log &&
    isBare &&
    (stream === "stdout" || stream === "stderr")
  ) {
    // Docker ends each whole line. A shipper takes that end off, and may mark a part.
    const isPart =
      (data._p ?? data.logtag ?? (log.endsWith("\n") || data.kubernetes ? "F" : "P")) === "P";
    return { text: log, outer: createRecord({}, time), stream, isPart };
  }
  if (message === data.message && isBare && (data.logStreamName ?? data.ingestionTime))
    return { text: message, outer: createRecord({}, time) };
  if (message === textPayload && !data.level)
    return { text: message, outer: { ...outer, isRaw: true } };
  if (!data.__REALTIME_TIMESTAMP || !(message === MESSAGE || (!message && Array.isArray(MESSAGE))))
    return undefined;
  return {
    // The journal has a message that is not plain text as an array of bytes.
    text: message || Buffer.from(MESSAGE as string).toString(),
    outer: {
      ...createRecord({}, readTime(data.__REALTIME_TIMESTAMP) ?? time, nameOfPriority(PRIORITY)),
      isRaw: true,
    },
    stream: [data.CONTAINER_ID, PRIORITY].join(),
    isPart: data.CONTAINER_PARTIAL_MESSAGE === "true",
  };
}

const ENTRY_KEYS =
  /^(insertId|logName|resource|receiveTimestamp|labels|trace|spanId|traceSampled|sourceLocation)$/;

/** An entry of Cloud Logging as the line that it was made from. A request's entry has no payload, and keeps its other fields. */
export function fromCloudEntry(data: Fields): Fields | undefined {
  const { httpRequest, timestamp, severity = "DEFAULT", jsonPayload } = data;
  const own = data.level ?? data.message ?? data.msg ?? data.textPayload;
  if (!isPlainObject(jsonPayload ?? httpRequest) || !timestamp || own !== undefined)
    return undefined;
  const payload = membersOf(
    jsonPayload ??
      Object.fromEntries(Object.entries(data).filter(([key]) => !ENTRY_KEYS.test(key))),
  );
  // If the payload has a level, the entry's severity only says which stream the line came from.
  if (rankOf(payload.level) !== undefined)
    return { ...(!("time" in payload) && { time: timestamp }), ...payload };
  const time = readTime(timestamp) ?? NaN;
  const { parts, fields } = COLLECTOR_KEYS.gcp;
  return {
    // With this key first, no field of the payload can make the line pass for another format's.
    ...{ timestamp, ...payload, severity, httpRequest },
    timestamp: { seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 },
    // The other labels are the platform's.
    [parts.ns!]: { logger: membersOf(data.labels).logger },
    [parts.caller!]: data.sourceLocation,
    [fields.trace_id]: data.trace,
    [fields.span_id]: data.spanId,
    [fields.trace_flags]: data.traceSampled,
  };
}

/** A pair of a time and a line is an event too. */
const toEvent = (item: unknown): unknown =>
  Array.isArray(item) &&
  item.length === 2 &&
  readTime(item[0]) &&
  isText(item[1]) &&
  isNaN(Number(item[1]))
    ? { timestamp: item[0], message: item[1] }
    : item;

/** The items of each list within `holder` that has an event, or that holds such a list. */
export function listEvents(
  holder: unknown,
  isEvent: (item: Fields) => unknown,
  depth = 6,
): unknown[] {
  if (!isObject(holder) || !depth) return [];
  const within = (value: unknown): unknown[] => listEvents(value, isEvent, depth - 1);
  if (!Array.isArray(holder)) return Object.values(holder).flatMap(within);
  const items = holder.map(toEvent);
  return items.some((item) => isPlainObject(item) && (isEvent(item) || within(item).length))
    ? items
    : [];
}
