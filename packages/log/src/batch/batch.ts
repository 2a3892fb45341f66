import { asOutput, createErrorReporter, report, sessionOf } from "../engine/running-writer.ts";
import type { LogRecord, RecordOutput } from "../settings/options.ts";
import { parseFunction, readOption, wholeNumber } from "../settings/parse.ts";
import type { LevelSetting } from "../settings/threshold.ts";
import { byteLength } from "../text/limit.ts";
import { isThenable } from "../values/kinds.ts";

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
  const interval = Math.min(
    readOption("interval", options.interval, wholeNumber(0)) ?? 1000,
    2 ** 31 - 1,
  );
  const maxRecords = readOption("maxRecords", options.maxRecords, wholeNumber(1)) ?? 100;
  const maxBytes = readOption("maxBytes", options.maxBytes, wholeNumber(1));
  const maxQueued = readOption("maxQueued", options.maxQueued, wholeNumber(1)) ?? 10_000;
  let send: Send | undefined = readOption("flush", options.flush, parseFunction);

  const host = globalThis.process as Partial<NodeJS.Process> | undefined;
  let queue: LogRecord[] = [];
  let inFlight: LogRecord[] = [];
  let sending: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dropped = 0;
  let tooLarge = 0;
  /** With `maxBytes`: the size of each record, and of the comma after it. */
  const sizes = new WeakMap<LogRecord, number>();
  /** The records that an output logged. What `flush` logs while it has only those is a loop. */
  const fromOutputs = new WeakSet<LogRecord>();
  let isFailing = false;
  const reportFailure = createErrorReporter("batch could not flush, and will try again");
  let isWatchingExit = false;
  let hasTriedAtExit = false;

  function reportLosses(count: number, why: string): void {
    if (count) report(`batch lost ${count} log ${count === 1 ? "record" : "records"}: ${why}`);
  }

  function reportDropped(): void {
    reportLosses(dropped, "the oldest were dropped, because more than maxQueued were waiting");
    reportLosses(tooLarge, "each was larger than maxBytes");
    dropped = tooLarge = 0;
  }

  function giveUp(): void {
    reportDropped();
    reportLosses(
      inFlight.splice(0).length + queue.splice(0).length,
      "they were not delivered before the end",
    );
  }

  function tryAtExit(): void {
    // Once only: a `flush` that fails, or that logs, would keep the process alive for ever.
    if (!hasTriedAtExit) void flush();
    hasTriedAtExit = true;
  }

  /** Keeps a timer and the exit listeners while there is something to send, and only then. */
  function schedule(): void {
    const isOwed = queue.length + inFlight.length + tooLarge > 0;
    if (isOwed !== isWatchingExit) {
      isWatchingExit = isOwed;
      const method = isOwed ? "on" : "off";
      try {
        host?.[method]?.("beforeExit", tryAtExit);
        host?.[method]?.("exit", giveUp);
      } catch {
        // An edge runtime's `process` has the methods, and they throw.
      }
    }
    if (!queue.length) {
      clearTimeout(timer);
      timer = undefined;
    } else if (timer === undefined && send) {
      timer = setTimeout(() => {
        timer = undefined;
        void flush();
      }, interval);
      timer.unref?.();
    }
  }

  function trim(): void {
    for (; queue.length > maxQueued; dropped++) queue.shift();
  }

  /** How many of the first records fit in one call. */
  function countNext(): number {
    if (!maxBytes) return maxRecords;
    let count = 0;
    for (let left = maxBytes - 1; count < Math.min(maxRecords, queue.length); count++) {
      if ((left -= sizes.get(queue[count]!)!) < 0) break;
    }
    return count;
  }

  /** Sends what waits now, and then any full arrays that have come since. */
  async function drain(deliver: Send): Promise<void> {
    for (let owed = queue.length; queue.length && (owed > 0 || queue.length >= maxRecords);) {
      inFlight = queue.splice(0, countNext());
      owed -= inFlight.length;
      try {
        const depth = inFlight.every((record) => fromOutputs.has(record)) ? 2 : 1;
        const result = asOutput(() => deliver([...inFlight]), { depth });
        // They are delivered, even if the process exits before the next turn.
        if (!isThenable(result)) inFlight = [];
        await result;
        isFailing = false;
        reportDropped();
      } catch (error) {
        isFailing = true;
        queue = inFlight.concat(queue);
        trim();
        reportFailure(error);
        return;
      } finally {
        inFlight = [];
      }
    }
  }

  async function flush(): Promise<void> {
    while (sending || inFlight.length) await (sending ?? Promise.resolve());
    if (!send) return;
    if (!queue.length) {
      reportDropped();
      return schedule();
    }
    await (sending = drain(send).then(() => {
      sending = undefined;
      schedule();
    }));
  }

  return {
    level: options.level,
    write(record: LogRecord): void {
      if ((sessionOf()?.outputDepth?.() ?? 0) > 1) fromOutputs.add(record);
      else if (!inFlight.length) hasTriedAtExit = false;
      if (maxBytes) sizes.set(record, byteLength(JSON.stringify(record)) + 1);
      if (maxBytes && sizes.get(record)! >= maxBytes) tooLarge++;
      else queue.push(record);
      const isFull = queue.length >= Math.min(maxRecords, maxQueued) || countNext() < queue.length;
      if (!sending && !inFlight.length && !isFailing && isFull) void flush();
      trim();
      // In an `exit` listener, no later chance comes.
      if ((host as { _exiting?: boolean } | undefined)?._exiting === true) giveUp();
      schedule();
    },
    start(deliver: Send): void {
      send = readOption("flush", deliver ?? "undefined", parseFunction);
      void flush();
    },
    flush,
    async close(): Promise<void> {
      await flush();
      giveUp();
      schedule();
    },
  };
}
