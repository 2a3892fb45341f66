import type { VariableReader } from "../../common/environment.ts";
import { flags, oneOf, type Parser, readOption } from "../../common/parse.ts";
import { formatIso, now, toIsoTime, toLocalTime } from "../../common/time.ts";

/** Makes the timestamp of a text line. */
export type TimestampResolver = (time?: number, namespace?: string | null) => string;

export type TimeMode = "abs" | "local" | "rel" | "diff" | false;

export const parseTimeMode: Parser<TimeMode> = (input, complain) => {
  const modes = { abs: "abs", iso: "abs", rel: "rel", diff: "diff", local: "local" } as const;
  const mode = oneOf<TimeMode | true>({ ...modes, ...flags })(input, complain);
  return mode === true ? "rel" : mode;
};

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

/** Gives the function that sets the writer's timestamps from `option` and the variables. While the mode stays, so does the resolver. */
export function followTimeMode(
  writer: { timestampResolver?: TimestampResolver },
  option: unknown,
): (readVariable: VariableReader) => void {
  let current: TimeMode = false;
  return (readVariable) => {
    const mode =
      readOption("time", option, parseTimeMode) ??
      readVariable(["LOG_TIME"], parseTimeMode) ??
      false;
    if (mode !== current)
      writer.timestampResolver = mode ? createTimestampResolver(mode) : undefined;
    current = mode;
  };
}
