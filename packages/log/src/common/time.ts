export function isInNext(): boolean {
  try {
    // Next.js puts the value in place of this very expression. Deno would ask before reading it.
    return !("Deno" in globalThis) && !!process.env.NEXT_RUNTIME;
  } catch {
    return false;
  }
}

/**
 * Next.js wraps `Date`, and fails a prerender that reads it. A new context has the same clock unwrapped.
 * `performance` would be allowed too, but it drifts from the true time in a server that runs for weeks.
 */
function findUnwrappedClock(): (() => number) | undefined {
  try {
    if (!isInNext()) return undefined;
    return globalThis.process.getBuiltinModule("vm").runInNewContext("Date.now") as () => number;
  } catch {
    // There is no `vm`, and so no prerender.
  }
}

const unwrappedClock = /* @__PURE__ */ findUnwrappedClock();

/** Milliseconds since the epoch. `Date` is looked up each time, so that a test's fake clock applies. */
// eslint-disable-next-line no-restricted-properties -- this is the one place that reads it
export const now = (): number => (unwrappedClock ? unwrappedClock() : Date.now());

export const formatIso = (time: number): string => new Date(time).toISOString();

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

/** The start of something that is timed. Jest 26 has no global `performance`. */
export const readStopwatch = (): number => (globalThis.performance ?? Date).now();

/** Milliseconds since a `readStopwatch()`, to the microsecond. */
export const elapsedSince = (start: number): number =>
  Math.round((readStopwatch() - start) * 1000) / 1000;
