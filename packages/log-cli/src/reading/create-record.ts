import type { Fields } from "@emitlog/log";
import { DEBUG, HTTP, isHttpLevel, levels, NOTICE, setMember } from "@emitlog/log/internal";
import { isFatalLevel, rankOf } from "./levels.ts";
import type { Reader } from "./readers.ts";
import { isErrorLike, isText, type ReadRecord } from "./record.ts";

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
  const namespace = partAt(keys.ns);
  const message = partAt(keys.msg);
  const error = partAt(keys.err);
  const hasError = isErrorLike(error);
  const rank = rankOf(level);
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
