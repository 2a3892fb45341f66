/* eslint-disable no-restricted-properties -- this is the one file that reads the clock */

/**
 * Next.js wraps `Date`, and fails a prerender that reads it. A new context has the same clock unwrapped.
 * `performance` would be allowed too, but it drifts from the true time in a server that runs for weeks.
 */
function findUnwrappedClock(): (() => number) | undefined {
  try {
    // Next.js puts the value in place of this very expression. Deno would ask before reading it.
    if ("Deno" in globalThis || !process.env.NEXT_RUNTIME) return undefined;
    return globalThis.process.getBuiltinModule("vm").runInNewContext("Date.now") as () => number;
  } catch {
    // There is no `process` or no `vm`, and so no prerender.
  }
}

const unwrappedClock = /* @__PURE__ */ findUnwrappedClock();

/** Milliseconds since the epoch. `Date` is looked up each time, so that a test's fake clock applies. */
export const now = (): number => (unwrappedClock ? unwrappedClock() : Date.now());
