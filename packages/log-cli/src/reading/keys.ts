// Where a line has the parts of a record, however it spells their keys.
import type { Fields } from "@emitlog/log";
import { isObject, isPlainObject } from "@emitlog/log/internal";
import { COLLECTOR_KEYS } from "@emitlog/log/internal/formats";
import { readLevel } from "./levels.ts";
import { isErrorLike, isText } from "./record.ts";
import { readDuration, readTime } from "./times.ts";

export type Part =
  "time" | "level" | "ns" | "msg" | "err" | "method" | "path" | "status" | "durationMs";

/** The keys that loggers give each part, likeliest first. On a line of ours, any other key is a field's. */
export const USUAL: Record<string, string[]> = {
  time: "time timestamp @timestamp ts instant @t t date datetime asctime".split(" "),
  level: "level Level severity log.level levelname level_name lvl loglevel LogLevel @l".split(" "),
  ns: "ns logger logger_name loggerName logger.name log.logger label namespace @module".split(" "),
  msg: "msg message Message @message short_message @m RenderedMessage @mt MessageTemplate event".split(
    " ",
  ),
  err: "err error exception".split(" "),
};

/** What a value must be to count as each part, and the rarer keys for it. The collectors' keys follow those. */
const PARTS: Record<Part, [fits: (value: unknown) => unknown, rare: string]> = {
  time: [
    readTime,
    "timeMillis timeUnixNano __REALTIME_TIMESTAMP eventTime time_local time_iso8601 created startTime at",
  ],
  level: [readLevel, "sev severityText error_severity logLevelName at s"],
  ns: [isText, "module SourceContext categoryName"],
  msg: [isText, "formattedMessage log_message textPayload log text body body.stringValue line"],
  err: [isErrorLike, "thrown"],
  method: [(value) => isText(value) && /^[A-Z]{3,9}($| \S+ HTTP)/.test(value), "method request"],
  path: [
    (value) => isText(value) && /^([A-Z]+ )?(\w+:)?\//.test(value),
    "path uri url requestUri request",
  ],
  status: [
    (value) => !isObject(value) && /^[1-5]\d\d$/.test(value as string),
    "status statusCode responseCode",
  ],
  durationMs: [readDuration, "elapsed service"],
};

/** A key without its case, its punctuation and marks such as `@`. */
export const normalize = (key: string): string => key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const TABLE = Object.entries(PARTS).map(([part, [, rare]]) => {
  const theirs = [COLLECTOR_KEYS.gcp, COLLECTOR_KEYS.ecs, COLLECTOR_KEYS.datadog].flatMap(
    ({ parts, fields }) => (({ ...parts, ...fields }) as Record<string, string>)[part] ?? [],
  );
  const keys = [...(USUAL[part] ?? []), ...rare.split(" "), ...theirs];
  return { part: part as Part, keys, names: [...new Set(keys.map(normalize))] };
});

/**
 * The doubt that is added for a number under `time`, which may be a duration. It then loses to the keys
 * before `created`, and wins over the rest, which may give the time of something else.
 */
const BEFORE_CREATED = TABLE[0]!.names.indexOf("created") - 0.5;

/** A key that may be a part's. `name` is its normal form. Of two candidates, the one with less `doubt` wins. */
type Meaning = { part: Part; name: string; doubt: number };
/** `read` is what the part's reader makes of `value`. */
type Candidate = Meaning & { key: string; value: unknown; read: unknown; holder?: string };

const meanings = new Map<string, Meaning[]>();

function meaningsOf(key: string): Meaning[] {
  let found = meanings.get(key);
  if (found) return found;
  if (meanings.size > 5000) meanings.clear();
  const name = normalize(key);
  found = TABLE.filter(({ names }) => names.includes(name)).map(({ part, keys, names }) => {
    return { part, name, doubt: names.indexOf(name) + (keys.includes(key) ? 0 : 1.5) };
  });
  meanings.set(key, found);
  return found;
}

export const isTimeKey = (key: string): boolean => meaningsOf(key)[0]?.part === "time";

/**
 * These names mean a part in any object. Others, such as `date` or `event`, count only at the top or beside
 * the level.
 */
const SURE = /^(time|timestamp|ts|msg|message|log)$|level|severity|method|ur[il]$|path|statuscode/;
/** Where loggers keep what they know of a line. Any other object, such as a `user`, has times and levels of its own. */
const LOGGERS_OBJECT =
  /^\W*_?(fields|meta|context|ctx|record|log|attr|prop|extra|data|detail|payload|json|source|event|entry|header|info|labels|tags|mdc|message|msg)/i;

/** The surest candidate for each part, at the top of `data` or one object down. `accepts` may rule some out. */
export function findParts(
  data: Fields,
  accepts?: (candidate: Candidate) => unknown,
): Partial<Record<Part, Candidate>> {
  const found: Partial<Record<Part, Candidate>> = {};
  let isRecord = false;
  function add(spelling: string, key: string, value: unknown, holder?: string): void {
    for (const { part, name, doubt: ofKey } of meaningsOf(spelling)) {
      // A number may be a duration, most of all under `time`. A nested message is still better than a line's `text`.
      const asNumber = typeof value !== "number" ? 0 : name === "time" ? BEFORE_CREATED : 2.5;
      const doubt = ofKey + asNumber + (!holder ? 0 : part === "msg" ? 10 : 100);
      const isOthers =
        isRecord && (part === "time" || part === "level") && !LOGGERS_OBJECT.test(holder ?? "log");
      const isPlaced = !holder || (SURE.test(name) && !isOthers) || holder === found.level?.holder;
      if (!isPlaced || doubt >= (found[part]?.doubt ?? Infinity)) continue;
      const read = PARTS[part][0](value);
      const candidate = { part, name, doubt, key, value, read, holder };
      if (read && (accepts?.(candidate) ?? true)) found[part] = candidate;
    }
  }
  function addMembers(key: string, object: Fields): void {
    for (const inner in object) {
      const dotted = `${key}.${inner}`;
      add(dotted, dotted, object[inner]);
      add(inner, dotted, object[inner], key);
    }
  }
  for (const key in data) add(key, key, data[key]);
  isRecord = !!found.msg && !!(found.time ?? found.level);
  for (const key in data)
    if (isPlainObject(data[key]) && key !== found.err?.key) addMembers(key, data[key]);
  // Now that the level's object is known, the members before the level in it may count too.
  if (found.level?.holder) addMembers(found.level.holder, data[found.level.holder] as Fields);
  return found;
}
