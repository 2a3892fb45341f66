// What hosts put around a program's line, where they store it as JSON or in parts.
import type { Fields } from "@emitlog/log";
import { isPlainObject } from "@emitlog/log/internal";
import { GOOGLE } from "@emitlog/log/internal/formats";
import { nameOfPriority, rankOfName, rankOfPinoLevel, readTime } from "./levels-and-times.ts";
import { type Keys, readRecord } from "./read-record.ts";
import { isText, membersOf } from "./record.ts";

/** A program's line, or a part of one, and what its host knows of it. */
export interface Wrapped {
  text: string;
  time: number | undefined;
  /** For a line that is no record by itself. */
  level?: unknown;
  stream?: string;
  /** Whether the next text of that stream goes on with this one. */
  isPart?: boolean;
  /** The host's other fields. */
  envelope?: Fields;
}

/** Kubernetes' files, and those of other container runtimes. */
export function openRuntimeLine(line: string): Wrapped | undefined {
  const [start, time, stream, tag] =
    /^(\d{4}-[\d:.TZ+-]+) (stdout|stderr) ([PF])(?: |$)/.exec(line) ?? [];
  return start
    ? { text: line.slice(start.length), time: readTime(time), stream, isPart: tag === "P" }
    : undefined;
}

/** The journal has a message that is not plain text as an array of bytes. */
const readJournalText = (message: unknown): string =>
  Array.isArray(message) ? Buffer.from(message as number[]).toString() : String(message);

/** Whether a line is a record without what would be its payload. It is then no envelope, whatever its fields are named. */
function isRecord(rest: Fields, keys: Keys | undefined): boolean {
  // Cloud Logging's envelope alone has a level, which it writes in capitals.
  const isCloudLevel =
    isText(rest.severity) && /^[A-Z]+$/.test(rest.severity) && !("message" in rest);
  const record = readRecord(isCloudLevel ? { ...rest, severity: undefined } : rest, keys);
  return !!(record?.level ?? record?.message);
}

function findPayload(data: Fields): Wrapped | undefined {
  const { log, stream, __REALTIME_TIMESTAMP: journalTime, textPayload } = data;
  if (isText(log) && (stream === "stdout" || stream === "stderr"))
    return {
      text: log.replace(/\r?\n$/, ""),
      time: readTime(data.time),
      stream,
      isPart: !log.endsWith("\n"),
      envelope: { ...data, log: undefined },
    };
  if (journalTime && data.MESSAGE != null)
    return {
      text: readJournalText(data.MESSAGE),
      time: readTime(journalTime),
      level: nameOfPriority(data.PRIORITY) ?? null,
      stream: `${data.CONTAINER_ID as string} ${data.PRIORITY as string}`,
      isPart: data.CONTAINER_PARTIAL_MESSAGE === "true",
      envelope: { ...data, MESSAGE: undefined },
    };
  if (
    isText(data.message) &&
    typeof data.timestamp === "number" &&
    (data.logStreamName ?? data.ingestionTime) &&
    !data.level
  )
    return {
      text: data.message.replace(/\r?\n$/, ""),
      time: readTime(data.timestamp),
      envelope: { ...data, message: undefined },
    };
  if (isText(textPayload))
    return {
      text: textPayload,
      time: readTime(data.timestamp),
      level: data.severity ?? null,
      envelope: { ...data, textPayload: undefined },
    };
}

/** Docker's `json-file`, `journalctl -o json`, a CloudWatch event, or an entry of Cloud Logging that has text. */
export function openEnvelope(data: Fields, keys: Keys | undefined): Wrapped | undefined {
  const wrapped = findPayload(data);
  return wrapped && !isRecord(wrapped.envelope!, keys) ? wrapped : undefined;
}

/** An entry of Cloud Logging as the line that it was made from. Other data comes back as it is. */
export function fromCloudEntry(data: Fields, keys: Keys | undefined): Fields {
  const { jsonPayload: payload, timestamp, severity = "DEFAULT", labels } = data;
  if (!isPlainObject(payload) || !timestamp || isRecord({ ...data, jsonPayload: undefined }, keys))
    return data;
  // Its severity then only says which stream the line came from.
  if ((rankOfName(payload.level) ?? rankOfPinoLevel(payload.level)) !== undefined)
    return { ...(!("time" in payload) && { time: timestamp }), ...payload };
  const time = readTime(timestamp) ?? NaN;
  return {
    // With this key first, no field of the payload can make the line pass for another format's.
    ...{ timestamp },
    ...payload,
    timestamp: { seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 },
    severity,
    httpRequest: data.httpRequest,
    // The other labels are the platform's.
    [`${GOOGLE}labels`]: { logger: membersOf(labels).logger },
    [`${GOOGLE}trace`]: data.trace,
    [`${GOOGLE}spanId`]: data.spanId,
    [`${GOOGLE}trace_sampled`]: data.traceSampled,
    [`${GOOGLE}sourceLocation`]: data.sourceLocation,
  };
}
