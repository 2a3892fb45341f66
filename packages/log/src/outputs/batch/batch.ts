import { isObject, isThenable, setMember } from "../../common/kinds.ts";
import { byteLength, detach } from "../../common/limit.ts";
import {
  type LogRecord,
  type OutputRouting,
  pickRouting,
  type RecordOutput,
  ROUTING_OPTIONS,
} from "../../common/options.ts";
import { parseFunction, readOption, wholeNumber } from "../../common/parse.ts";
import { type OptionNames, warnOfUnknownNames } from "../../common/unknown-names.ts";
import { ending } from "../../delivery/ending.ts";
import type { Fields } from "../../logger/types.ts";
import { ON_OPEN, type OutputHooks } from "../../writer/engine/output-hooks.ts";
import { report } from "../../writer/reports.ts";
import { Batcher } from "./batcher.ts";
import { type BatchDestination, NOT_AT_EXIT } from "./destination.ts";

/** Delivers records. If it throws or rejects, it gets them again next time. */
type Send = (records: LogRecord[]) => unknown;

/** Options of `batch`. */
export interface BatchOptions extends OutputRouting {
  /** Delivers an array of records. If it throws or rejects, it gets them again after `interval`. */
  flush?: Send;
  /** The longest that a record waits, and the pause after a failure, in milliseconds. Default: 1000. */
  interval?: number;
  /** The most milliseconds that a flush, a close or an exit waits. 0 means no limit. By default they wait until no call has succeeded for ten seconds. */
  timeout?: number;
  /** The most records in one call. That many are sent without waiting. Default: 100. */
  maxRecords?: number;
  /** The most bytes in one call, as a JSON array. A record that is larger by itself is dropped. */
  maxBytes?: number;
  /** The most records that wait. Past it the least severe are dropped. Default: as many as fit in about 32 MB. */
  maxQueued?: number;
}

const BATCH_OPTIONS: OptionNames<BatchOptions> = {
  flush: true,
  interval: true,
  timeout: true,
  maxRecords: true,
  maxBytes: true,
  maxQueued: true,
  ...ROUTING_OPTIONS,
};

/** The output that `batch` makes. */
export interface BatchOutput extends RecordOutput {
  /** Gives it its `flush` function, and sends what it has collected. */
  start(flush: Send): void;
  /** Sends all that waits. After a failure or `timeout` it resolves too, and the records stay. */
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

/** The pause between the last tries, in which the program's end is waiting. */
const LAST_PAUSE_MS = 100;

/** The program's function as a destination. A call cannot be called off, and nothing says whether it has arrived. */
function toDestination(send: Send, interval: number): BatchDestination<LogRecord> {
  let isAsync = Symbol.toStringTag in send;
  return {
    maxSends: 1,
    tries: 1,
    pause: (_, isLast) => (isLast ? Math.min(interval, LAST_PAUSE_MS) : interval),
    send(records, done) {
      if (isAsync && ending.isNow) return done(NOT_AT_EXIT);
      const fail = (error: unknown): void => done({ kind: "failed", error });
      try {
        const result = send(records);
        if (!(isAsync = isThenable(result))) return done({ kind: "delivered" });
        Promise.resolve(result).then(() => done({ kind: "delivered" }), fail);
        if (ending.isNow) done({ ...NOT_AT_EXIT, mayHaveArrived: true });
      } catch (error) {
        fail(error);
      }
    },
  };
}

/**
 * An output that hands records to `flush` in arrays, one call at a time. They are in order, unless one always fails or time is short.
 *
 * @example
 * logNode({ outputs: [batch({ flush: (records) => collector.send(records) })] });
 */
export function batch(options: BatchOptions = {}): BatchOutput {
  const maxBytes = readOption("maxBytes", options.maxBytes, wholeNumber(1)) ?? Infinity;
  const interval = readOption("interval", options.interval, wholeNumber(0)) ?? 1000;
  const timeout = readOption("timeout", options.timeout, wholeNumber(0));
  const batcher = new Batcher<LogRecord>("batch", {
    interval,
    timeout: timeout === 0 ? Infinity : timeout,
    maxRecords: readOption("maxRecords", options.maxRecords, wholeNumber(1)) ?? 100,
    // Each record has a comma or the closing bracket after it, and this leaves room for the opening one.
    maxBytes: maxBytes - 1,
    maxQueued: readOption("maxQueued", options.maxQueued, wholeNumber(1)),
  });
  let send: Send | undefined;
  function setFlush(flush: unknown): void {
    send = readOption<Send>("flush", flush, parseFunction);
    if (send) batcher.setDestination(toDestination(send, interval));
  }
  setFlush(options.flush);
  /** The program's own `exit` listener runs after ours, and a flush there still gets what we have counted. */
  async function flush(isAwaited?: boolean): Promise<void> {
    if (send && ending.isNow) for (const records of batcher.abandoned.splice(0)) void send(records);
    return batcher.flush(isAwaited);
  }
  let isOpen = false;
  function open(_?: unknown, warn: (message: string) => void = report): void {
    if (!isOpen) warnOfUnknownNames(options, BATCH_OPTIONS, (message) => warn(`batch: ${message}`));
    isOpen = true;
  }

  const output: BatchOutput & OutputHooks = {
    ...pickRouting(options),
    [ON_OPEN]: open,
    write(record) {
      // An older writer calls no hook.
      open();
      const bytes = maxBytes < Infinity ? byteLength(JSON.stringify(record)) + 1 : 1;
      if (bytes >= maxBytes) return batcher.refuse("each was larger than maxBytes");
      batcher.add(record, record, bytes, OBJECT_BYTES + detachAndMeasure(record));
    },
    start(given) {
      setFlush(given ?? "undefined");
      void flush(false);
    },
    flush: () => flush(),
    close: () => batcher.close(),
  };
  return output;
}
