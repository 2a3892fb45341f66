import type { LevelSetting, LogRecord, RecordOutput } from "../../common/options.ts";
import { parseFunction, readOption, wholeNumber } from "../../common/parse.ts";
import { Batcher, type Send } from "./batcher.ts";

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
  /** The most records that wait. Past it the oldest are dropped. Default: 10,000. */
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

/**
 * An output that hands records to `flush` in arrays, in order, one call at a time.
 *
 * @example
 * logNode({ outputs: [batch({ flush: (records) => collector.send(records) })] });
 */
export function batch(options: BatchOptions = {}): BatchOutput {
  const batcher = new Batcher("batch", {
    interval: readOption("interval", options.interval, wholeNumber(0)) ?? 1000,
    maxRecords: readOption("maxRecords", options.maxRecords, wholeNumber(1)) ?? 100,
    maxBytes: readOption("maxBytes", options.maxBytes, wholeNumber(1)),
    maxQueued: readOption("maxQueued", options.maxQueued, wholeNumber(1)) ?? 10_000,
  });
  batcher.send = readOption("flush", options.flush, parseFunction);
  return {
    level: options.level,
    write: (record: LogRecord) => batcher.add(record),
    start(flush) {
      batcher.send = readOption("flush", flush ?? "undefined", parseFunction);
      void batcher.flush();
    },
    flush: () => batcher.flush(),
    close: () => batcher.close(),
  };
}
