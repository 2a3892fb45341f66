// From a path to its items.
import { now } from "@emitlog/log/internal";
import { createReadStream, statSync } from "node:fs";
import { statDescriptor } from "@emitlog/log-node/internal";
import { complain, reasonOf } from "../output/stdio.ts";
import { type Item, LineReader, type ReadOptions } from "../reading/line-reader.ts";
import { type Chunks, readLines } from "./lines.ts";

/** How far into a file its first record is looked for. */
const PEEK_BYTES = 1 << 20;

/** Ignores the first Ctrl-C. It also reaches the program before the pipe, whose last lines are still to come. */
function outliveInterrupt(): void {
  let first: number | undefined;
  process.on("SIGINT", () => {
    // `npx` forwards the same signal, so one that follows at once is no second Ctrl-C.
    if (now() - (first ??= now()) > 500) process.exit(130);
  });
}

function openInput(): Chunks {
  const stats = statDescriptor(0);
  if (stats.isFIFO() || stats.isSocket()) outliveInterrupt();
  return process.stdin;
}

/** The items of a log's bytes. `start` is the time for its first lines, if they have none. */
async function* readItems(
  chunks: Chunks,
  start: number,
  options: ReadOptions,
  onGarbled?: () => void,
): AsyncIterable<Item[]> {
  const reader = new LineReader(start, options);
  for await (const lines of readLines(chunks, onGarbled)) yield reader.read(lines);
  yield reader.finish();
}

/** Reads an input's items. A failure is reported, and ends only this input. */
export async function* readInput(
  path: string,
  open: () => Chunks,
  start: number,
  options: ReadOptions,
): AsyncIterable<Item[]> {
  const name = path === "-" ? "standard input" : path;
  let isGarbled = false;
  function onGarbled(): void {
    if (!isGarbled)
      complain(
        `${name} is not UTF-8, so some characters show as \ufffd. Convert it first, as with iconv -f WINDOWS-1252`,
      );
    isGarbled = true;
  }
  try {
    yield* readItems(open(), start, options, onGarbled);
  } catch (error) {
    complain(`Cannot read ${name}: ${reasonOf(error)}`, 1);
  }
}

export function isFile(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isFile();
  } catch {
    return false;
  }
}

/** `chunkBytes` is how much of a file is read at once. */
export const openPath = (path: string, chunkBytes?: number): Chunks =>
  path === "-" ? openInput() : createReadStream(path, { highWaterMark: chunkBytes });

/** Looks ahead in a file, up to the byte `end`. It yields nothing for a pipe, which can be read only once. */
export async function* readQuietly(
  path: string,
  options: ReadOptions,
  end?: number,
): AsyncIterable<Item[]> {
  if (!isFile(path)) return;
  const stream = createReadStream(path, { end });
  try {
    yield* readItems(stream, -Infinity, options);
  } catch {
    // The error is reported when the file is read again to be shown.
  } finally {
    stream.destroy();
  }
}

/** The first record near the start of a file. */
export async function peekRecord(path: string, { keys }: ReadOptions): Promise<Item | undefined> {
  for await (const items of readQuietly(path, { keys }, PEEK_BYTES)) {
    const first = items.find(({ record, time }) => record || time > -Infinity);
    if (first) return first;
  }
}
