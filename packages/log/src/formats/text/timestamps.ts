import { flags, oneOf, type Parser, readOption, type VariableReader } from "../../common/parse.ts";
import { now } from "../../common/time.ts";

/** Makes the timestamp of a text line. */
export type TimestampResolver = (time?: number, namespace?: string | null) => string;

export type TimeMode = "abs" | "local" | "rel" | "diff" | false;

export const parseTimeMode: Parser<TimeMode> = (input, complain) => {
  const modes = { abs: "abs", iso: "abs", rel: "rel", diff: "diff", local: "local" } as const;
  const mode = oneOf<TimeMode | true>({ ...modes, ...flags })(input, complain);
  return mode === true ? "rel" : mode;
};

/** What the `time` option says, or else `LOG_TIME`. */
export const readTimeMode = (option: unknown, readVariable: VariableReader): TimeMode =>
  readOption("time", option, parseTimeMode) ?? readVariable(["LOG_TIME"], parseTimeMode) ?? false;

const formatIso = (time: number): string => new Date(time).toISOString();

let isoTime = NaN;
let isoText = "";

/** Formatting a date costs more than the rest of a line, so it is done once a millisecond. */
export function toIsoTime(time: number): string {
  if (time !== isoTime) isoText = formatIso((isoTime = time));
  return isoText;
}

/** ISO 8601 in the local zone: `2026-03-01T09:30:00.000+05:30`. */
export function toLocalTime(time: number): string {
  const offset = new Date(time).getTimezoneOffset() * 6e4;
  const zone = (offset > 0 ? "-" : "+") + formatIso(Math.abs(offset)).slice(11, 16);
  return formatIso(time - offset).slice(0, -1) + zone;
}

/** As npm `log` prints it: `.042`, `7.042`, `01:07.042`, `2d 03:01:07.042`. */
function formatElapsed(elapsed: number): string {
  const ms = Math.max(elapsed, 0);
  const clock = formatIso(ms).slice(11, -1);
  if (ms >= 864e5) return `${Math.floor(ms / 864e5)}d ${clock}`;
  return clock.slice(ms < 1e3 ? 8 : ms < 1e4 ? 7 : ms < 6e4 ? 6 : ms < 36e5 ? 3 : 0);
}

/** A short, rounded duration: `12ms`, `3s`, `2h`. */
function formatDuration(ms: number): string {
  for (const [unit, size] of Object.entries({ d: 864e5, h: 36e5, m: 6e4, s: 1e3 })) {
    if (Math.abs(ms) >= size) return Math.round(ms / size) + unit;
  }
  return `${ms}ms`;
}

export function createTimestampResolver(mode: TimeMode): TimestampResolver {
  const start = now();
  const lastTimes = new Map<unknown, number>();
  return (time = now(), namespace = null) => {
    if (mode === "abs") return toIsoTime(time);
    if (mode === "local") return toLocalTime(time);
    if (mode !== "diff") return formatElapsed(time - start);
    const last = lastTimes.get(namespace) ?? time;
    // The namespaces of `debug` instances come and go.
    if (lastTimes.size > 10_000) lastTimes.clear();
    lastTimes.set(namespace, time);
    return `+${formatDuration(Math.max(time - last, 0))}`;
  };
}

/** The start of something that is timed. Jest 26 has no global `performance`. */
export const readStopwatch = (): number => (globalThis.performance ?? Date).now();

/** Milliseconds since a `readStopwatch()`, to the microsecond. */
export const elapsedSince = (start: number): number =>
  Math.round((readStopwatch() - start) * 1000) / 1000;
