// Where a line has the parts of a record, however it spells their keys.
import type { Fields } from "@emitlog/log";
import { isPlainObject } from "@emitlog/log/internal";
import { COLLECTOR_KEYS } from "@emitlog/log/internal/formats";
import { readDuration, readLevel, readTime } from "./levels-and-times.ts";
import { isErrorLike, isText } from "./record.ts";

export type Part =
  "time" | "level" | "ns" | "msg" | "err" | "method" | "path" | "status" | "durationMs";

/** The keys that loggers give each part, likeliest first. On a line of ours, any other key is a field's. */
export const USUAL: Record<string, string[]> = {
  time: "time timestamp @timestamp ts instant @t t date datetime asctime created".split(" "),
  level: "level Level severity log.level levelname level_name lvl loglevel LogLevel @l".split(" "),
  ns: "ns logger logger_name loggerName logger.name log.logger label namespace".split(" "),
  msg: "msg message Message short_message @m RenderedMessage @mt MessageTemplate event".split(" "),
  err: "err error exception".split(" "),
};

/** What a value must be to count as each part, and the rarer keys for it. The collectors' keys follow those. */
const PARTS: Record<Part, [fits: (value: unknown) => unknown, rare: string]> = {
  time: [
    readTime,
    "timeMillis timeUnixNano __REALTIME_TIMESTAMP eventTime time_local time_iso8601 startTime at",
  ],
  level: [readLevel, "sev severityText error_severity logLevelName priority at s"],
  ns: [isText, "module SourceContext categoryName"],
  msg: [isText, "formattedMessage log_message textPayload log text body body.stringValue line"],
  err: [isErrorLike, "thrown"],
  method: [(value) => isText(value) && /^[A-Z]{3,9}($| \S+ HTTP)/.test(value), "method request"],
  path: [
    (value) => isText(value) && /^([A-Z]+ )?(\w+:)?\//.test(value),
    "path uri url requestUri request",
  ],
  status: [(value) => /^[1-5]\d\d$/.test(value as string), "status statusCode responseCode"],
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

/** A key that may be a part's. `name` is its normal form. Of two candidates, the one with less `doubt` wins. */
type Meaning = { part: Part; name: string; doubt: number };
type Candidate = Meaning & { key: string; value: unknown; holder?: string };

const meanings = new Map<string, Meaning[]>();

function meaningsOf(key: string): Meaning[] {
  if (meanings.has(key)) return meanings.get(key)!;
  if (meanings.size > 5000) meanings.clear();
  const name = normalize(key);
  const found = TABLE.filter(({ names }) => names.includes(name)).map(({ part, keys, names }) => ({
    part,
    name,
    doubt: names.indexOf(name) + (keys.includes(key) ? 0 : 1.5),
  }));
  return (meanings.set(key, found), found);
}

export const isTimeKey = (key: string): boolean => meaningsOf(key)[0]?.part === "time";

/** The names that mean a part in any object. Others, such as `date` or `event`, do only at the top or beside the level. */
const SURE = /^(time|timestamp|ts|msg|message|log)$|level|severity|method|ur[il]$|path|statuscode/;

function listCandidates(data: Fields): Candidate[] {
  const all: Candidate[] = [];
  function add(spelling: string, key: string, value: unknown, holder?: string): void {
    for (const { part, name, doubt } of meaningsOf(spelling)) {
      // A number may be a duration, most of all under `time`. A nested message is still better than a line's `text`.
      const asNumber = typeof value !== "number" ? 0 : name === "time" ? 8.5 : 2.5;
      const asNested = !holder ? 0 : part === "msg" ? 10 : 100;
      all.push({ part, name, doubt: doubt + asNumber + asNested, key, value, holder });
    }
  }
  for (const [key, value] of Object.entries(data)) {
    add(key, key, value);
    if (!isPlainObject(value) || meaningsOf(key)[0]?.part === "err") continue;
    for (const inner in value) {
      add(`${key}.${inner}`, `${key}.${inner}`, value[inner]);
      add(inner, `${key}.${inner}`, value[inner], key);
    }
  }
  return all.sort((first, second) => first.doubt - second.doubt);
}

/** The surest candidate for each part, at the top of `data` or one object down. `accepts` may rule some out. */
export function findParts(
  data: Fields,
  accepts?: (candidate: Candidate) => unknown,
): Partial<Record<Part, Candidate>> {
  const all = listCandidates(data).filter(
    (each) => PARTS[each.part][0](each.value) && (accepts?.(each) ?? true),
  );
  const isSure = ({ holder, name }: Candidate): boolean => !holder || SURE.test(name);
  const home = all.find((each) => each.part === "level" && isSure(each))?.holder;
  const found: Partial<Record<Part, Candidate>> = {};
  for (const each of all) if (isSure(each) || each.holder === home) found[each.part] ??= each;
  return found;
}
