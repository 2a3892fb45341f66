// From a log's bytes to its lines, however it was saved.
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { flattenJsonValues } from "./json-values.ts";

export type Chunks = AsyncIterable<Buffer>;

/** The most characters of a line. It is four times the longest line that a writer makes by default. */
const MAX_LINE = 4 << 20;
/** How much is kept of a longer one. */
const KEPT = 1000;

/** Reads at least two bytes, if there are that many. It returns them, and all of `chunks` from the start. */
async function peek(chunks: Chunks): Promise<[start: Buffer, all: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* all(): Chunks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [start, all()];
}

export const isGzip = (start: Buffer): boolean => start[0] === 0x1f && start[1] === 0x8b;

/** Without a byte order mark, UTF-16 shows in the zero half of its first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

async function* decode(chunks: Chunks, onGarbled?: () => void): AsyncIterable<string> {
  const [start, all] = await peek(chunks);
  if (isGzip(start))
    return yield* decode(
      pipeline(all, createGunzip(), () => {}),
      onGarbled,
    );
  const decoder = new TextDecoder(encodingOf(start));
  for await (const chunk of all) {
    const text = decoder.decode(chunk, { stream: true });
    // The decoder puts this character for bytes that it cannot read. A log may also have it as it is.
    if (text.includes("\ufffd", 1) && decoder.encoding === "utf-8" && !chunk.includes("\ufffd"))
      onGarbled?.();
    yield text;
  }
  yield decoder.decode();
}

/**
 * Removes what is no part of a line. Joined files have byte order marks within, and a file that was
 * truncated under its writer starts with zeros.
 */
function trim(line: string): string {
  let start = 0;
  let end = line.length;
  while (line[start] === "\ufeff" || line[start] === "\0") start++;
  while (line[end - 1] === "\r") end--;
  return line.slice(start, end);
}

/** A copy of a part of a line. The part itself would keep its whole chunk of the file in memory. */
export const detach = (text: string): string => Buffer.from(text).toString();

/** The lines that each chunk completes. `onGarbled` is called for bytes that are not UTF-8. */
export async function* readLines(chunks: Chunks, onGarbled?: () => void): AsyncIterable<string[]> {
  let pending = "";
  let dropped = 0;
  function finish(end: string): string {
    const line = pending + end;
    const length = pending.length + dropped + end.length;
    pending = "";
    dropped = 0;
    return length > MAX_LINE
      ? `${trim(line.slice(0, KEPT))} [Truncated: the line has ${length} characters]`
      : trim(line);
  }

  // Whether the log ends its lines with a lone CR. If it does not, a CR is data, such as a progress bar's.
  let hasCrEnds: boolean | undefined;
  for await (const text of flattenJsonValues(decode(chunks, onGarbled))) {
    hasCrEnds ??= text.includes("\n") ? false : /\r[^\r]/.test(text) || undefined;
    const parts = text.split(hasCrEnds ? /\r\n?|\n/ : "\n");
    const rest = parts.pop()!;
    if (parts.length) yield parts.map(finish);
    if (pending.length > MAX_LINE) dropped += rest.length;
    else pending += rest;
  }
  if (pending) yield [finish("")];
}
