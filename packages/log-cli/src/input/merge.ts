import type { Item } from "../reading/line-reader.ts";

/** A log, which is opened only when the merge has come to its time. */
export interface Source {
  label: string;
  /** The time of its first line. */
  start: number;
  open(): AsyncIterable<Item[]>;
}

interface Cursor {
  source: Source;
  batches?: AsyncIterator<Item[]>;
  items: Item[];
  next: number;
  /** The time of the source's next item, as far as it is known. */
  time: number;
}

/** Reads the cursor's next items, and returns false at the end. */
async function advance(cursor: Cursor): Promise<boolean> {
  cursor.batches ??= cursor.source.open()[Symbol.asyncIterator]();
  for (;;) {
    const { done, value } = await cursor.batches.next();
    if (done) return false;
    if (!value.length) continue;
    Object.assign(cursor, { items: value, next: 0, time: value[0]!.time });
    return true;
  }
}

/**
 * Prints the items of all logs in the order of their times, and yields the text in pieces. Each log keeps its own order.
 * We stay with one log while its time does not change, so a line that is no record stays with the one before it.
 */
export async function* merge(
  sources: Source[],
  print: (item: Item, label: string) => string,
): AsyncIterable<string> {
  const cursors: Cursor[] = sources.map((source) => ({
    source,
    items: [],
    next: 0,
    time: source.start,
  }));
  let text = "";
  let lastTime = NaN;
  for (let cursor = cursors[0]; cursor;) {
    if (cursor.time !== lastTime)
      cursor = cursors.reduce((first, other) => (other.time < first.time ? other : first));
    if (cursor.next < cursor.items.length) {
      lastTime = cursor.time;
      text += print(cursor.items[cursor.next++]!, cursor.source.label);
      cursor.time = cursor.items[cursor.next]?.time ?? lastTime;
      continue;
    }
    if (text) yield text;
    text = "";
    if (await advance(cursor)) continue;
    cursors.splice(cursors.indexOf(cursor), 1);
    cursor = cursors[0];
    lastTime = NaN;
  }
}
