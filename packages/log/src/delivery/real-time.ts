// Delivery waits for real peers, so its clock and its timers are ones that a test's fake timers leave alone.
import { readStopwatch } from "../common/time.ts";
import { outsideContext } from "../records/context.ts";

type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout">;

function findRealTime(): Timers & { uptime?: () => number } {
  let timers: Timers = globalThis;
  let uptime;
  try {
    // On Workers it stays at 0.
    if (globalThis.process.uptime()) uptime = globalThis.process.uptime;
    timers = globalThis.process.getBuiltinModule("node:timers") ?? timers;
  } catch {
    // There is no `process`, or it has the methods and they throw.
  }
  // Fake timers that came before us keep the real ones on their clock.
  const { clock } = timers.setTimeout as { clock?: Record<string, never> };
  const setTimeout = clock?._setTimeout ?? timers.setTimeout;
  return { setTimeout, clearTimeout: clock?._clearTimeout ?? timers.clearTimeout, uptime };
}

const real = /* @__PURE__ */ findRealTime();

/** Milliseconds on a clock that never goes back. */
export const uptime = (): number => (real.uptime ? 1000 * real.uptime() : readStopwatch());

/** Whether a test has put a `setTimeout` of its own in place, or the runtime's differs from that of `node:timers`. */
export const areTimersFake = (): boolean => globalThis.setTimeout !== real.setTimeout;

/** Calls `task` after `ms`, unless the result is called first. */
export function startTimer(
  task: () => void,
  ms: number,
  keepsProcess = false,
  { setTimeout, clearTimeout }: Timers = real,
): () => void {
  const timer = outsideContext(() => setTimeout(task, Math.min(ms, 2 ** 31 - 1)));
  if (!keepsProcess) timer.unref?.();
  return () => clearTimeout(timer);
}

export const pause = (ms: number): Promise<void> =>
  new Promise((resolve) => startTimer(resolve, ms, true));

/** Blocks this thread. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** A time limit, to be read at least ten times. A program that blocks for however long loses only a fifth of it. */
export function startCountdown(total: number): () => number {
  let left = total;
  let readAt = uptime();
  return () => {
    const last = readAt;
    readAt = uptime();
    return (left -= Math.min(readAt - last, total / 5));
  };
}
