import { report } from "../writer/reports.ts";
import { pause, startTimer, uptime } from "./real-time.ts";

/** How long a flush or a close waits for an output, unless that has a `timeout`. */
export const PATIENCE_MS = 10_000;

/** Waits for something that has no event, and so has to be looked at. */
export type Until = (isDone: () => boolean) => Promise<void>;

/**
 * Waits for another library to deliver what it holds, and reports if the time runs out. It gives the time that is
 * left. The timer also keeps the process alive meanwhile, which a pino transport's thread does not.
 */
export function waitPatiently(
  name: string,
  task: (until: Until) => Promise<unknown>,
  time: number = PATIENCE_MS,
): Promise<number> {
  const end = uptime() + time;
  let stop: () => void;
  return new Promise<number>((resolve, reject) => {
    let isOver = false;
    stop = startTimer(
      () => {
        isOver = true;
        if (time)
          report(
            `${name} had not finished after ${PATIENCE_MS / 1000} seconds, so lines may be missing`,
          );
        resolve(0);
      },
      time,
      true,
    );
    task(async (isDone) => {
      while (!isOver && !isDone()) await pause(1);
    }).then(() => resolve(Math.max(end - uptime(), 0)), reject);
  }).finally(() => stop());
}
