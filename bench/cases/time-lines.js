import { closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";

const folder = mkdtempSync(join(tmpdir(), "emitlog-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const file = join(folder, "out.log");

/** Makes the file this process's descriptor 1 or 2: `open` takes the lowest that is free. */
export function redirect(descriptor) {
  closeSync(descriptor);
  if (openSync(file, "a") !== descriptor)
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

/** Logs in bursts of 100 calls, with a turn of the event loop between them. */
async function writeBursts(write, count) {
  for (let index = 0; index < count;) {
    for (const end = index + 100; index < end; index++) write(index);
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
  const warmUp = count / 5;
  await writeBursts(write, warmUp);
  const start = process.hrtime.bigint();
  await writeBursts(write, count);
  await finish?.();
  const elapsed = Number(process.hrtime.bigint() - start);
  const lines = countWritten();
  if (lines !== expected) throw new Error(`${lines} of ${expected} lines were written`);
  return elapsed / count / linesEach;
}
