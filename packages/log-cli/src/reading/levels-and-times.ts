// What a level or a time in another program's log means. Each function gives nothing where that is in doubt.
import { DEBUG, ERROR, thresholds, WARNING } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { unmark } from "./big-numbers.ts";
import { isText, membersOf } from "./record.ts";

const INFO = thresholds.info;

const RANKS = new Map(
  Object.entries({
    ...Object.fromEntries(LEVEL_INDEXES),
    ...Object.fromEntries(
      "emergency panic dpanic severe exception".split(" ").map((name) => [name, ERROR]),
    ),
    information: INFO,
    informational: INFO,
    log: INFO,
    default: INFO,
  }),
);

/** The level index for a level's name. */
export const rankOfName = (name: unknown): number | undefined =>
  isText(name) ? (RANKS.get(name) ?? RANKS.get(name.trim().toLowerCase())) : undefined;

/** The level index for one of pino's or bunyan's numbers. */
export function rankOfPinoLevel(level: unknown): number | undefined {
  if (typeof level !== "number" || level < 10 || level >= 100) return undefined;
  return level >= 50 ? ERROR : level >= 40 ? WARNING : level >= 30 ? INFO : DEBUG;
}

/** The name for one of syslog's numbers, which count down from 7. */
export const nameOfPriority = (priority: unknown): string | undefined =>
  ["error", "error", "error", "error", "warning", "notice", "info", "debug"][
    /^[0-7]$/.test(`${priority as string}`) ? Number(priority) : -1
  ];

/** For each unit, the numbers that the years of logs have in it. No two ranges overlap. */
const EPOCH_UNITS: [from: number, to: number, toMs: (value: number) => number][] = [
  [1e11, 1e13, (ms) => ms],
  [9e8, 1e10, (seconds) => Math.round(seconds * 1e6) / 1e3],
  [9e14, 1e16, (microseconds) => microseconds / 1e3],
  [9e17, 1e19, (nanoseconds) => Math.round(nanoseconds / 1e3) / 1e3],
];

function readEpoch(value: number): number | undefined {
  for (const [from, to, toMs] of EPOCH_UNITS)
    if (value >= from && value < to) return Math.floor(toMs(value));
}

/** ISO 8601, also with a space, a comma or Go's name of the zone. With no zone it is local. */
const ISO =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(?:[.,](\d+))? ?(?:(Z|UTC)|([+-]\d\d):?(\d\d)?(?: [A-Z]{3,5})?)?$/;

function readIso(text: string): number {
  // Our own times need no rewriting.
  if (text.length === 24 && text[10] === "T" && text[23] === "Z") return Date.parse(text);
  const [, date, clock, fraction, utc, hours, minutes = "00"] = ISO.exec(text) ?? [];
  const zone = utc ? "Z" : hours ? `${hours}:${minutes}` : "";
  return date ? Date.parse(`${date}T${clock!}${fraction ? `.${fraction}` : ""}${zone}`) : NaN;
}

/** Milliseconds since the epoch. */
export function readTime(value: unknown): number | undefined {
  if (typeof value === "number") return readEpoch(value);
  const { seconds, nanos = 0 } = membersOf(value);
  const time = isText(value)
    ? readIso(value)
    : new Date(Number(seconds) * 1000 + Math.floor(Number(nanos) / 1e6)).getTime();
  if (!Number.isNaN(time)) return time;
  const digits = isText(value) && unmark(value);
  return digits && /^\d+(\.\d+)?$/.test(digits) ? readEpoch(Number(digits)) : undefined;
}
