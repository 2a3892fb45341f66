import { isObject, setMember } from "../../common/kinds.ts";
import { byteLength, detach } from "../../common/limit.ts";
import type { LevelSetting, LogRecord, RecordOutput } from "../../common/options.ts";
import { parseFunction, readOption, wholeNumber } from "../../common/parse.ts";
import type { Fields } from "../../logger/types.ts";
import { Batcher } from "./batcher.ts";

/** Delivers records. If it throws or rejects, it gets them again next time. */
type Send = (records: LogRecord[]) => unknown;

/** Options of `batch`. */
export interface BatchOptions {
  /** Delivers an array of records. If it throws or rejects, it gets them again after `interval`. */
  flush?: Send;
  /** The longest that a record waits, and the pause after a failure, in milliseconds. Default: 1000. */
  interval?: number;
  /** The most records in one call. That many are sent without waiting. Default: 100. */
  maxRecords?: number;
  /** The most bytes in one call, as a JSON array. A record that is larger by itself is dropped. */
  maxBytes?: number;
  /** The most records that wait. Past it the oldest are dropped. Default: as many as fit in about 32 MB. */
  maxQueued?: number;
  /** Narrows what the writer lets through. */
  level?: LevelSetting;
}

/** The output that `batch` makes. */
export interface BatchOutput extends RecordOutput {
  /** Gives it its `flush` function, and sends what it has collected. */
  start(flush: Send): void;
  /** Sends all that waits. After a failure it resolves too, and the records stay. */
  flush(): Promise<void>;
  /** Sends all that waits, and reports what could not be sent. */
  close(): Promise<void>;
}

/** What V8 needs for an object or a string, and for each member, in bytes. A character may take two. */
const OBJECT_BYTES = 64;
const MEMBER_BYTES = 40;

/** Gives each string in `record` memory of its own, since a slice keeps all of its source alive, and estimates the total. */
function detachAndMeasure(record: unknown): number {
  if (!isObject(record)) return 0;
  const members = record as Fields;
  let size = OBJECT_BYTES;
  for (const key of Object.keys(members)) {
    const value = members[key];
    if (typeof value === "string") setMember(members, key, detach(value));
    size +=
      MEMBER_BYTES +
      2 * key.length +
      (typeof value === "string" ? 2 * value.length : detachAndMeasure(value));
  }
  return size;
}

/**
 * An output that hands records to `flush` in arrays, in order, one call at a time.
 *
 * @example
 * logNode({ outputs: [batch({ flush: (records) => collector.send(records) })] });
 */
export function batch(options: BatchOptions = {}): BatchOutput {
  const maxBytes = readOption("maxBytes", options.maxBytes, wholeNumber(1)) ?? Infinity;
  const batcher = new Batcher<LogRecord>("batch", {
    interval: readOption("interval", options.interval, wholeNumber(0)) ?? 1000,
    maxRecords: readOption("maxRecords", options.maxRecords, wholeNumber(1)) ?? 100,
    // Each record has a comma or the closing bracket after it, and this leaves room for the opening one.
    maxBytes: maxBytes - 1,
    maxQueued: readOption("maxQueued", options.maxQueued, wholeNumber(1)),
  });
  function setFlush(flush: unknown): void {
    const send = readOption<Send>("flush", flush, parseFunction);
    // Its array is its own to change.
    batcher.carrier = send && { send: (records) => send([...records]) };
  }
  setFlush(options.flush);
  return {
    level: options.level,
    write(record) {
      const bytes = maxBytes < Infinity ? byteLength(JSON.stringify(record)) + 1 : 1;
      if (bytes < maxBytes) batcher.add(record, bytes, OBJECT_BYTES + detachAndMeasure(record));
      else batcher.refuse("each was larger than maxBytes");
    },
    start(flush) {
      setFlush(flush ?? "undefined");
      void batcher.flush();
    },
    flush: () => batcher.flush(),
    close: () => batcher.flush().then(() => batcher.giveUp()),
  };
}
