// Parsed data as a record. Our own formats come first, so that no rule for other loggers changes one of our lines.
import type { Fields, Level } from "@emitlog/log";
import { levels } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { createRecord, type Keys } from "./create-record.ts";
import { findParts, normalize, USUAL } from "./keys.ts";
import { rankOf, readLevel } from "./levels.ts";
import { isInDoubt, readOtherLine } from "./other-lines.ts";
import { moveKeys } from "./paths.ts";
import { type Reader, READERS } from "./readers.ts";
import { isErrorLike, isText, type ReadRecord } from "./record.ts";
import { readTime } from "./times.ts";

function readKnown(reader: Reader, data: Fields, names: string[]): ReadRecord | undefined {
  const { keys } = reader.layout;
  const given = data[keys.time];
  const level = readLevel(data[keys.level]);
  const isCount = typeof given === "number";
  // On a line that is surely pino's, any number is milliseconds.
  let time = readTime(given) ?? (isCount && "hostname" in data ? new Date(given).getTime() : NaN);
  if (!level || isInDoubt(level, data) || Number.isNaN(time)) return undefined;
  // pino's own time is in milliseconds, and comes before any field. Any other number must compete with the
  // line's other times.
  const rival =
    isCount &&
    (time !== given || names.indexOf(keys.time) > 1) &&
    findParts(data, ({ holder }) => !holder).time;
  // pino's option `messageKey` is most often `message`.
  let used = keys.msg in data ? keys : { ...keys, msg: "message" };
  if (rival) {
    used = { ...used, time: rival.key };
    time = rival.read as number;
  }
  const record = createRecord(data, time, level, used, reader);
  reader.restore?.(data, record);
  return record;
}

const isOurTime = (value: unknown): boolean =>
  isText(value) && /^\d{4}-[\d-]{5}T[\d:.]{12}Z$/.test(value);

/** Keys that nobody gives a message, and that other loggers put right after the level. */
const FIELD_KEY = /^(method|path|url|ip|service|app|host|hostname|target|caller)$/;

/** The `keys` option may give any names, but our lines always start with the time, the level and a text. */
function readRenamed(data: Fields, names: string[]): ReadRecord | undefined {
  const [time = "", second = "", third = "", fourth = ""] = names;
  if (!isOurTime(data[time]) || !isText(data[third])) return undefined;
  const name = data[second] as Level;
  const spelled = normalize(third);
  const named = /^(msg|message)$/.test(spelled)
    ? third
    : [third, fourth].find((key) => USUAL.msg!.includes(key));
  // Data has words such as `critical` too, so an adapter's own name counts only before a message.
  if (!levels.includes(name) && !(named && LEVEL_INDEXES.has(name))) return undefined;
  const other = !named && FIELD_KEY.test(third) ? readOtherLine(data) : undefined;
  if (other?.time && other.level) return other;
  // Another logger's line may start the same way, so a usual key wins over a place.
  const find = (part: string, fits: (value: unknown) => unknown): string | undefined =>
    USUAL[part]!.find((key) => fits(data[key]));
  const level = USUAL.level!.includes(second)
    ? second
    : find("level", (value) => isText(value) && rankOf(value) !== undefined);
  const keys = {
    time,
    level: level ?? second,
    ns: find("ns", isText),
    msg: find("msg", isText),
    err: find("err", isErrorLike),
  };
  const hasNamespace = named
    ? named === fourth
    : [third, spelled].some((key) => USUAL.ns!.includes(key));
  if (hasNamespace && !(level && keys.msg && USUAL.time!.includes(time))) keys.ns ??= third;
  // Two strings may be a namespace and a message, or a message and a field.
  const mayBeEither = !named && isText(data[fourth]) && /^[a-z\d:-]+$/.test(data[third]);
  keys.msg ??= hasNamespace ? fourth : mayBeEither ? undefined : third;
  return createRecord(data, readTime(data[time]), readLevel(data[keys.level]), keys);
}

/**
 * If an adapter's own level name is not a known one, our line has `baseLevel` after it. This makes that the
 * level, and the name a field.
 */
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
    (reader && readKnown(reader, data, names)) ?? readRenamed(data, names) ?? readOtherLine(data)
  );
}
