// The processes of one comparison run side by side and take short turns, so a slow spell hits them all alike.
import { readSync, writeSync } from "node:fs";

/** How many turns the timed work is done in. */
export const TURNS = 20;

/** The socket to `sampleInTurns`. A case that is run by hand has none. */
const REFEREE = process.env.BENCH_TURNS && 4;

/** It blocks, so that a logger can do no work in the background while the others have their turns. */
function waitForTurn() {
  if (!REFEREE) return;
  writeSync(REFEREE, ".");
  if (!readSync(REFEREE, Buffer.alloc(1))) process.exit(1);
}

const readWallTime = () => Number(process.hrtime.bigint());

/** The nanoseconds that all of this process's threads have run for, in the kernel too. */
export function readCpuTime() {
  const { user, system } = process.cpuUsage();
  return 1000 * (user + system);
}

/** Starts a clock that runs only during this process's turns. `endTurn` gives its nanoseconds so far. */
export function startClock(readTime = readWallTime) {
  let elapsed = 0;
  waitForTurn();
  let start = readTime();
  return {
    endTurn() {
      elapsed += readTime() - start;
      waitForTurn();
      start = readTime();
      return elapsed;
    },
  };
}
