// Parsed data as a record, whichever logger wrote it.
import type { Fields, Level } from "@emitlog/log";
import { DEBUG, HTTP, isHttpLevel, levels, NOTICE, setMember } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { findParts, USUAL } from "./keys.ts";
import { isFatalLevel, nameOfPriority, rankOf, readLevel, readTime } from "./levels-and-times.ts";
import { moveKeys } from "./paths.ts";
import { type Reader, READERS } from "./readers.ts";
import { isErrorLike, isText, membersOf, type ReadRecord } from "./record.ts";

/** Under which keys a line has the parts of a record. */
export type Keys = Partial<Record<"time" | "level" | "ns" | "msg" | "err", string>>;

/** The name that a field had before it got underscores for being reserved. */
function withoutUnderscores(key: string, reserved: Set<string>): string {
  let name = key;
  while (name[0] === "_" && reserved.has(name.slice(1))) name = name.slice(1);
  return name;
}

/** `level` is what `readLevel` gives. */
export function createRecord(
  data: Fields,
  time?: number,
  level?: unknown,
  keys: Keys = {},
  reader?: Reader,
): ReadRecord {
  const partAt = (key: string | undefined): unknown => (key === undefined ? undefined : data[key]);
  const [namespace, message, error] = [partAt(keys.ns), partAt(keys.msg), partAt(keys.err)];
  const [hasError, rank] = [isErrorLike(error), rankOf(level)];
  const reserved = reader?.layout.naming(reader.layout.keys.caller in data).reserved;
  const fields: Fields = {};
  for (const key in data) {
    if (key === keys.time || key === keys.level || reader?.own?.has(key)) continue;
    const isPart =
      (key === keys.ns || key === keys.msg) && (isText(data[key]) || data[key] === null);
    if (key === keys.err ? hasError : isPart) continue;
    const name = key[0] === "_" && reserved ? withoutUnderscores(key, reserved) : key;
    setMember(fields, name, data[key]);
  }
  const isHttp = isHttpLevel(level) || (rank === DEBUG && data.levelName === "http");
  return {
    time,
    level: levels[rank!],
    // pino's 30 is also how a notice is written.
    rank: level === 30 ? NOTICE : isHttp ? HTTP : (rank ?? -1),
    pinoLevel: typeof level === "number" ? level : undefined,
    isFatal: !rank && isFatalLevel(level),
    namespace: isText(namespace) ? namespace : undefined,
    message: isText(message) ? message : "",
    fields,
    process: undefined,
    error: hasError ? (error as Fields) : undefined,
  };
}

/** Loggers count their levels in many ways. Python has pino's numbers for other levels, and calls its text `message`. */
const isInDoubt = (level: unknown, data: Fields): boolean =>
  typeof level === "number" && "message" in data && !("msg" in data || "pid" in data);

function readKnown(reader: Reader, data: Fields, names: string[]): ReadRecord | undefined {
  const { keys } = reader.layout;
  const [given, level] = [data[keys.time], readLevel(data[keys.level])];
  const isCount = typeof given === "number";
  // On a line that is surely pino's, any number is milliseconds.
  let time = readTime(given) ?? (isCount && "hostname" in data ? new Date(given).getTime() : NaN);
  if (!level || isInDoubt(level, data) || Number.isNaN(time)) return undefined;
  // Its own time is in milliseconds, and stands before any field. Another number has to stand up to the line's other times.
  const rival =
    isCount &&
    (time !== given || names.indexOf(keys.time) > 1) &&
    findParts(data, ({ holder }) => !holder).time;
  // pino's option `messageKey` is most often `message`.
  let used = keys.msg in data ? keys : { ...keys, msg: "message" };
  if (rival) [used, time] = [{ ...used, time: rival.key }, rival.read as number];
  const record = createRecord(data, time, level, used, reader);
  reader.restore?.(data, record);
  return used.msg in data ? record : asRequest(record, data);
}

const isOurTime = (value: unknown): boolean =>
  isText(value) && /^\d{4}-[\d-]{5}T[\d:.]{12}Z$/.test(value);

/** The `keys` option may give any names, but our lines always start with the time, the level and a text. */
function findRenamed(
  data: Fields,
  [time = "", level = "", third = "", fourth = ""]: string[],
): Keys | undefined {
  if (!isOurTime(data[time]) || !isText(data[third])) return undefined;
  const msg = [third, fourth].find((key) => USUAL.msg!.includes(key));
  // Data has words such as `critical` too, so an adapter's own name counts only before a message.
  if (!levels.includes(data[level] as Level) && !(msg && LEVEL_INDEXES.has(data[level] as string)))
    return undefined;
  if (msg === third) return { time, level, msg };
  if (msg || USUAL.ns!.includes(third)) return { time, level, ns: third, msg: fourth };
  // Two strings may be a namespace and a message, or a message and a field.
  return {
    time,
    level,
    msg: isText(data[fourth]) && /^[a-z\d:-]+$/.test(data[third]) ? undefined : third,
  };
}

/** Makes a record that has no message read as ours of a request do, if it has a method and a path. */
function asRequest(record: ReadRecord, stored: Fields): ReadRecord {
  const { method, path, status, durationMs } = findParts(record.fields);
  if (!method || !path) return record;
  const keys = {
    method: method.key,
    path: path.key,
    status: status?.key,
    durationMs: durationMs?.key,
  };
  const fields = moveKeys(record.fields, keys);
  // A server may have both in one request line, as `GET /orders HTTP/1.1`.
  const url = (path.value as string).replace(/^[A-Z]+ | HTTP\S+$/g, "");
  fields.method = (method.value as string).split(" ")[0];
  fields.path = url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, "") || "/";
  if (status) fields.status = Number(status.value);
  if (durationMs) fields.durationMs = durationMs.read;
  if (fields.path !== url) fields.url ??= url;
  return {
    ...record,
    message: [fields.method, fields.path, status?.value].join(" ").trim(),
    fields,
    stored,
  };
}

function readByUsualKeys(given: Fields, renamed: Keys | undefined): ReadRecord | undefined {
  const found = findParts(given, ({ part, key, name, value, holder }) => {
    if (renamed?.msg && !(key in given && USUAL[part]?.includes(key))) return false;
    if (part !== "level" || typeof value !== "number") return true;
    return name === "level" && !isInDoubt(value, holder ? membersOf(given[holder]) : given);
  });
  const { time, level, ns, msg, err, method, path, status } = found;
  const keys: Keys = {
    time: time?.key,
    level: level?.key,
    ns: ns?.key,
    msg: msg?.key,
    err: err?.key,
  };
  // An API's answer has a `status` and a `message` too.
  if (level?.name === "status" && !time) keys.level = undefined;
  // Elsewhere than in Python's records, `name` is most often a field.
  if ("levelname" in given && (!ns || ns.name === "module")) keys.ns = "name";
  if (renamed && !(time && level && msg))
    for (const [part, key] of Object.entries(renamed)) keys[part as keyof Keys] ??= key;
  // A field may have a usual key for the time, but cannot stand before the level.
  if (renamed && renamed.level === keys.level) keys.time = renamed.time;
  // Only GELF's numbers are surely syslog's.
  const priority = keys.msg === "short_message" && !level && nameOfPriority(given.level);
  if (priority) keys.level = "level";

  const text = keys.msg ?? keys.err ?? given.message ?? given.msg ?? (method && path);
  // Data has dates too, so a time counts by itself only under a key that says so.
  const isSure =
    /^@t$|^\W*(time|ts)$|^[^.]*timestamp$/i.test(keys.time ?? "") || (method && status);
  if ([keys.time, keys.level, text, isSure].filter(Boolean).length < 2) return undefined;
  const [when, severity] = [
    keys.time === time?.key ? time?.read : readTime(given[keys.time!]),
    priority || level?.read,
  ];
  let data = given;
  for (const part in keys) {
    const key = keys[part as keyof Keys];
    if (key && !(key in data))
      [data, keys[part as keyof Keys]] = [moveKeys(data, { [part]: key }), part];
  }
  const record = createRecord(
    data,
    when as number,
    keys.level && (severity ?? given[keys.level]),
    keys,
  );
  if (!renamed?.msg) record.stored = given;
  return keys.msg ? record : asRequest(record, given);
}

/** Where an adapter's own name for a level says nothing to a reader, our level follows it. That name becomes a field. */
function withBaseLevel(data: Fields): Fields {
  const [timeKey = "", levelKey = "", next] = Object.keys(data);
  const { baseLevel, ...others } = data;
  const isLevelKey =
    USUAL.level!.includes(levelKey) || (!USUAL.msg!.includes(levelKey) && !("level" in data));
  const isOurs = isOurTime(data[timeKey]) && isLevelKey && next === "baseLevel";
  if (!isOurs || !levels.includes(baseLevel as Level)) return data;
  const nameKey = "levelName" in data ? "_levelName" : "levelName";
  return { ...others, [levelKey]: baseLevel, [nameKey]: data[levelKey] };
}

/** The record that `data` is, if it has two of a time, a level and a message. `keys` are those that the user has named. */
export function readRecord(data: Fields, keys?: Keys): ReadRecord | undefined {
  if (data.baseLevel) data = withBaseLevel(data);
  if (keys) data = moveKeys(data, keys);
  const names = Object.keys(data);
  // A field may have another format's key, but cannot come first.
  const reader =
    READERS.find(({ layout, fits }) => layout.keys.time === names[0] && fits(data)) ??
    READERS.find(({ fits }) => fits(data));
  return (
    (reader && readKnown(reader, data, names)) ?? readByUsualKeys(data, findRenamed(data, names))
  );
}
