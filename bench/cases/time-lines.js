import { closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { startClock, TURNS } from "./turns.js";

const folder = mkdtempSync(join(tmpdir(), "emitlog-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const file = join(folder, "out.log");

/** Makes a file this process's descriptor 1 or 2: `open` takes the lowest that is free. */
export function redirect(descriptor, path = file) {
  closeSync(descriptor);
  if (openSync(path, "a") !== descriptor)
    throw new Error(`Could not redirect descriptor ${descriptor}`);
}

export function countLines() {
  const descriptor = openSync(file, "r");
  const chunk = Buffer.alloc(1 << 20);
  let lines = 0;
  for (let size; (size = readSync(descriptor, chunk));) {
    const bytes = chunk.subarray(0, size);
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lines++;
  }
  closeSync(descriptor);
  return lines;
}

/** Logs in bursts of 100 calls, and lets the event loop run between them. */
async function writeBursts(write, from, to) {
  for (let index = from; index < to;) {
    for (const end = Math.min(index + 100, to); index < end; index++) write(index);
    await nextTurn();
  }
}

/** The nanoseconds for one line, `finish` included. It throws unless every line is in the file. */
export async function timeLines(
  write,
  finish,
  count = 200_000,
  { countWritten = countLines, linesEach = 1, expected = (count + count / 5) * linesEach } = {},
) {
  await writeBursts(write, 0, count / 5);
  const clock = startClock();
  for (let done = 0; done < count; done += count / TURNS) {
    await writeBursts(write, done, done + count / TURNS);
    clock.endTurn();
  }
  await finish?.();
  const elapsed = clock.endTurn();
  const lines = countWritten();
  if (lines !== expected) throw new Error(`${lines} of ${expected} lines were written`);
  return elapsed / count / linesEach;
}
