// Parsed data as a record, whichever logger wrote it.
import type { Fields, Level } from "@emitlog/log";
import {
  DEBUG,
  HTTP,
  isHttpLevel,
  isPlainObject,
  levels,
  NOTICE,
  setMember,
} from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { nameOfPriority, rankOfName, rankOfPinoLevel, readTime } from "./levels-and-times.ts";
import { findPaths, removeAt, valueAt } from "./paths.ts";
import { type Reader, READERS } from "./readers.ts";
import { isText, type ReadRecord } from "./record.ts";

/** Under which keys a line has the parts of a record. */
export type Keys = Partial<Record<"time" | "level" | "ns" | "msg" | "err", string>>;

/** The keys that loggers give each part, likeliest first. */
const USUAL = {
  time: "time timestamp ts @timestamp @t t date datetime asctime created Timestamp".split(" "),
  level: "level severity log.level levelname level_name lvl loglevel @l LogLevel Level".split(" "),
  ns: "ns logger logger_name loggerName logger.name log.logger label namespace".split(" "),
  msg: "msg message event short_message @m @mt Message MessageTemplate".split(" "),
  err: "err error exception".split(" "),
};

const isErrorLike = (value: unknown): value is Fields =>
  isPlainObject(value) && (isText(value.message ?? value.stack) || Array.isArray(value.stack));

/** A line with nothing but a time is a record only under one of these keys, since data has dates too. */
const SURE_TIMES = USUAL.time.slice(0, 5);

/** The name that a field had before it got underscores for being reserved. */
function withoutUnderscores(key: string, reserved: Set<string>): string {
  let name = key;
  while (name[0] === "_" && reserved.has(name.slice(1))) name = name.slice(1);
  return name;
}

function createRecord(
  data: Fields,
  keys: Keys,
  time?: number,
  rank?: number,
  reader?: Reader,
): ReadRecord {
  const partAt = (key: string | undefined): unknown => (key === undefined ? undefined : data[key]);
  const [namespace, message, error] = [partAt(keys.ns), partAt(keys.msg), partAt(keys.err)];
  const hasError = isErrorLike(error);
  const reserved = reader?.layout.naming(reader.layout.keys.caller in data).reserved;
  const fields: Fields = {};
  for (const key in data) {
    if (key === keys.time || key === keys.level || reader?.own?.has(key)) continue;
    const isPart =
      (key === keys.ns || key === keys.msg) && (isText(data[key]) || data[key] === null);
    if (key === keys.err ? hasError : isPart) continue;
    setMember(
      fields,
      key[0] === "_" && reserved ? withoutUnderscores(key, reserved) : key,
      data[key],
    );
  }
  return {
    time,
    level: rank === undefined ? undefined : levels[rank],
    rank: rank ?? -1,
    pinoLevel: undefined,
    namespace: isText(namespace) ? namespace : undefined,
    message: isText(message) ? message : "",
    fields,
    process: undefined,
    error: hasError ? error : undefined,
  };
}

/** Python has the same numbers for other levels, and calls its text `message`. */
const readPinoRank = (data: Fields, level = data.level): number | undefined =>
  "msg" in data || "pid" in data || !("message" in data) ? rankOfPinoLevel(level) : undefined;

function withPinoLevel(record: ReadRecord, level: unknown): ReadRecord {
  if (typeof level === "number") record.pinoLevel = level;
  // pino's 30 is also how a notice is written.
  if (level === 30) record.rank = NOTICE;
  if (isHttpLevel(level)) record.rank = HTTP;
  return record;
}

function readKnown(reader: Reader, data: Fields): ReadRecord | undefined {
  const { keys } = reader.layout;
  const [given, level] = [data[keys.time], data[keys.level]];
  // On a line that is surely pino's, any number is milliseconds.
  const time =
    readTime(given) ??
    (typeof given === "number" && "hostname" in data ? new Date(given).getTime() : NaN);
  const rank = rankOfName(level) ?? readPinoRank(data, level);
  if (rank === undefined || Number.isNaN(time)) return undefined;
  // pino's option `messageKey` is most often this.
  const record = createRecord(
    data,
    keys.msg in data ? keys : { ...keys, msg: "message" },
    time,
    rank,
    reader,
  );
  reader.restore?.(data, withPinoLevel(record, level));
  if (rank === DEBUG && data.levelName === "http") record.rank = HTTP;
  return record;
}

const isOurTime = (value: unknown): boolean => /^\d{4}-[\d-]{5}T[\d:.]{12}Z$/.test(value as string);

/** The `keys` option may give any names, but our lines always start with the time and the level. */
function findRenamed(data: Fields): Keys | undefined {
  const [time = "", level = "", third = "", fourth = ""] = Object.keys(data);
  // Data has words such as `critical` too, so an adapter's own name counts only before a message.
  const isLevel =
    levels.includes(data[level] as Level) ||
    (LEVEL_INDEXES.has(data[level] as string) &&
      [third, fourth].some((key) => USUAL.msg.includes(key)));
  if (!isOurTime(data[time]) || !isLevel) return undefined;
  if (USUAL.msg.includes(third)) return { time, level, msg: third };
  if (USUAL.msg.includes(fourth) || USUAL.ns.includes(third))
    return { time, level, ns: third, msg: fourth };
  // Two strings may be a namespace and a message, or a message and a field.
  const isInDoubt = isText(data[fourth]) && /^[a-z\d:-]+$/.test(data[third] as string);
  return { time, level, msg: isInDoubt ? undefined : third };
}

function readByUsualKeys(data: Fields): ReadRecord | undefined {
  const find = (part: keyof Keys, fits: (value: unknown) => boolean): string | undefined =>
    USUAL[part].find((key) => fits(data[key]));
  const keys: Keys = {
    time: find("time", (value) => value !== undefined && readTime(value) !== undefined),
    level: find("level", (value) => rankOfName(value) !== undefined),
    // Elsewhere than in Python's records, `name` is most often a field.
    ns: find("ns", isText) ?? ("levelname" in data ? "name" : undefined),
    msg: find("msg", isText),
    err: find("err", isErrorLike),
  };
  const renamed = findRenamed(data);
  if (!keys.time || !keys.level || !keys.msg) {
    for (const [part, key] of Object.entries(renamed ?? {})) keys[part as keyof Keys] ??= key;
  }
  // A field may have a usual key for the time, but cannot stand before the level.
  if (renamed && renamed.level === keys.level) keys.time = renamed.time;
  let rank = keys.level === undefined ? undefined : rankOfName(data[keys.level]);
  // Loggers count their levels in both directions. Only GELF's numbers are surely syslog's.
  if (keys.msg === "short_message" && !keys.level && nameOfPriority(data.level))
    [keys.level, rank] = ["level", rankOfName(nameOfPriority(data.level))];
  const pinoRank = keys.level ? undefined : readPinoRank(data);
  if (pinoRank !== undefined) [keys.level, rank] = ["level", pinoRank];
  if (
    [keys.time, keys.level, keys.msg].filter(Boolean).length < 2 &&
    !SURE_TIMES.includes(keys.time!)
  )
    return undefined;
  const time = keys.time === undefined ? undefined : readTime(data[keys.time]);
  return withPinoLevel(
    createRecord(data, keys, time, rank),
    pinoRank === undefined ? undefined : data.level,
  );
}

/** Moves the values that `keys` name to our own keys for them. A field that is in the way gets an underscore. */
function moveKeys(given: Fields, keys: Keys): Fields {
  const data = { ...given };
  const parts: Fields = {};
  for (const [part, key] of Object.entries(keys)) {
    const [path] = findPaths(data, key);
    if (!path) continue;
    parts[part] = valueAt(data, path);
    removeAt(data, path);
  }
  for (const [key, value] of Object.entries(data))
    setMember(parts, Object.hasOwn(parts, key) ? `_${key}` : key, value);
  return parts;
}

/** Where an adapter's own name for a level says nothing to a reader, our level follows it. That name becomes a field. */
function withBaseLevel(data: Fields): Fields {
  const [timeKey = "", levelKey = "", next] = Object.keys(data);
  const { baseLevel, ...others } = data;
  const isLevelKey =
    USUAL.level.includes(levelKey) || (!USUAL.msg.includes(levelKey) && !("level" in data));
  const isOurs = isOurTime(data[timeKey]) && isLevelKey && next === "baseLevel";
  if (!isOurs || !levels.includes(baseLevel as Level)) return data;
  const nameKey = "levelName" in data ? "_levelName" : "levelName";
  return { ...others, [levelKey]: baseLevel, [nameKey]: data[levelKey] };
}

/** The record that `data` is, if it has a time, or a level and a message. `keys` are those that the user has named. */
export function readRecord(data: Fields, keys?: Keys): ReadRecord | undefined {
  if (data.baseLevel) data = withBaseLevel(data);
  if (keys) data = moveKeys(data, keys);
  // ECS may nest what it otherwise writes with a dot.
  if (
    isPlainObject(data.log) &&
    !("level" in data) &&
    rankOfName(data.log.level) !== undefined &&
    !findRenamed(data)
  )
    data = moveKeys(data, { level: "log.level", ...(!("ns" in data) && { ns: "log.logger" }) });
  let firstKey: string | undefined;
  for (firstKey in data) break;
  // A field may have another format's key, but cannot come first.
  const reader =
    READERS.find(({ layout, fits }) => layout.keys.time === firstKey && fits(data)) ??
    READERS.find(({ fits }) => fits(data));
  return (reader && readKnown(reader, data)) ?? readByUsualKeys(data);
}
