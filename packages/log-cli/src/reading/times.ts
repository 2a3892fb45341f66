// What a time in another program's log means. Each function gives nothing where that is in doubt.
import { isObject, stripColors } from "@emitlog/log/internal";
import { unmark } from "./big-numbers.ts";
import { isText, membersOf } from "./record.ts";

/** For each unit, the numbers that the years of logs have in it. No two ranges overlap. */
const EPOCH_UNITS: [from: number, to: number, toMs: (value: number) => number][] = [
  [1e11, 1e13, (ms) => ms],
  [9e8, 1e10, (seconds) => Math.round(seconds * 1e6) / 1e3],
  [9e14, 1e16, (microseconds) => microseconds / 1e3],
  [9e17, 1e19, (nanoseconds) => Math.round(nanoseconds / 1e3) / 1e3],
];

function readEpoch(value: number): number {
  for (const [from, to, toMs] of EPOCH_UNITS)
    if (value >= from && value < to) return Math.floor(toMs(value));
  return NaN;
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** A date that starts with its year, or names its month. `01/02/2026` is in doubt. */
function toIsoDate(text: string): string {
  if (/^\d{4}[-/.]\d\d[-/.]\d\d\b/.test(text)) return text.slice(0, 10).replace(/[/.]/g, "-");
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  const year = /\b\d{4}\b/.exec(text);
  const day = /\b\d\d?(?!\d)/.exec(text);
  return [year, month, day].map((part) => `${part ?? 0}`.padStart(2, "0")).join("-");
}

/** A date, a clock, a zone, and what may follow: the year, or the zone's name. */
const WRITTEN =
  /^[[']?(.{5,32}?)[T\s:]+(\d\d?)(:\d\d(?::\d\d)?)(?:[.,:](\d+))?\s?([AP]M)? ?(Z|UTC|GMT)? ?(?:([+-]\d\d):?(\d\d)?)?(\d{4})?\W*(.*)$/;

/** With no zone, a time is local. A zone's name alone is in doubt, since `CST` has three meanings. */
function readWritten(text: string): number {
  const [, date, hour, rest, fraction = 0, half, utc, hours, minutes = "00", year = "", zoneName] =
    WRITTEN.exec(text.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, "$1-$2-$3T$4:$5:")) ?? [];
  const zone = hours ? `${hours}:${minutes}` : utc ? "Z" : "";
  if (!date || (zoneName && !zone)) return NaN;
  const clock = `${half ? (Number(hour) % 12) + (half === "PM" ? 12 : 0) : hour}${rest}:00`;
  return Date.parse(
    `${toIsoDate(`${date} ${year}`)}T${clock.replace(/^\d:/, "0$&").slice(0, 8)}.${fraction}${zone}`,
  );
}

function readAnyTime(value: unknown): number {
  if (typeof value === "number") return readEpoch(value);
  if (isText(value)) {
    // Most loggers' times need no rewriting.
    if (/^[\d-]{10}T[\d:]{8}(\.\d+)?(Z|[+-]\d\d:\d\d)$/.test(value)) return Date.parse(value);
    const text = value.length < 128 ? stripColors(unmark(value)).trim() : "";
    return /^\d+(\.\d+)?$/.test(text) ? readEpoch(Number(text)) : readWritten(text);
  }
  const members = Object.entries(membersOf(value)).filter(([, member]) => !isObject(member));
  const find = (name: RegExp): unknown => members.find(([key]) => name.test(key))?.[1];
  const seconds = find(/^(_|epoch_?)?sec(ond)?s?$/i);
  const nanos = find(/^_?(nano|nsec)/i) ?? 0;
  const inner = find(/^\W?(date|time(stamp)?)$/i);
  const zone = find(/zone$/i);
  if (inner) return readAnyTime(isText(zone) ? `${inner as string} ${zone}` : inner);
  return new Date(Number(seconds) * 1000 + Math.floor(Number(nanos) / 1e6)).getTime();
}

/** Milliseconds since the epoch, from a count in any unit, a written date, or an object with either. */
export function readTime(value: unknown): number | undefined {
  const time = readAnyTime(value);
  return Number.isNaN(time) ? undefined : time;
}

/** Milliseconds, from text that names its unit. */
export function readDuration(value: unknown): number | undefined {
  const [, count, unit] = (isText(value) && /^([\d.]+)(m?s)$/.exec(value)) || [];
  return unit ? Math.round(parseFloat(count!) * (unit === "s" ? 1e6 : 1e3)) / 1000 : undefined;
}
