import type { Fields, Level, LogRecord, RecordOutput } from "@emitlog/log";
import { createErrorReporter, isFunction } from "@emitlog/log/internal";
import type { Unchecked } from "@emitlog/log/types";
import { type Until, waitPatiently } from "@emitlog/log/internal/delivery";
import { fieldsBeside, withoutEchoes } from "./bridge.ts";
import { Feeder, finish, flushDailyFiles, type WinstonStream } from "./winston-streams.ts";

/** Options of `toWinston`. */
export interface ToWinstonOptions {
  /** Narrows what the writer lets through. */
  level?: RecordOutput["level"];
  /** Whether `writer.close()` ends it, and waits for its transports. Default: yes for a transport, no for a logger. */
  end?: boolean;
}

const NPM_LEVELS = { error: 0, warn: 1, info: 2, http: 3, verbose: 4, debug: 5, silly: 6 };

/** For each of our levels, the names that npm's and syslog's sets have for it, best first. */
const NAMES: Record<Level, string[]> = {
  error: ["error"],
  warning: ["warn", "warning"],
  notice: ["notice", "info"],
  info: ["info"],
  debug: ["debug", "verbose", "trace"],
};

/** The keys that winston or its formats act on. A record with `exception: true` would be dropped. */
const RESERVED = ["level", "message", "label", "splat", "exception", "rejection"];
const RESERVED_WITH_ERROR = [...RESERVED, "stack", "err"];

function chooseNames(levels: object): Record<Level, string> {
  const chosen = Object.entries(NAMES).map(([level, names]) => {
    const name = names.find((candidate) => candidate in levels);
    if (!name) throw new TypeError(`toWinston needs a level called ${names.join(" or ")}`);
    return [level, name];
  });
  return Object.fromEntries(chosen) as Record<Level, string>;
}

function toInfo(record: LogRecord, level: string): Fields {
  const { message, namespace, error } = record;
  return {
    level,
    message,
    ...(namespace && { label: namespace }),
    ...fieldsBeside(record, error ? RESERVED_WITH_ERROR : RESERVED),
    ...(error && { stack: error.stack, err: { ...error, stack: undefined } }),
    [Symbol.for("level")]: level,
  };
}

/** A transport with no format of its own writes the line that a logger would have made. */
function addLine(info: Fields, { time, fields }: LogRecord): Fields {
  if (!("timestamp" in fields)) info.timestamp = new Date(time).toISOString();
  return Object.assign(info, { [Symbol.for("message")]: JSON.stringify(info) });
}

/**
 * An output that hands each record to a winston logger, or to a transport that has no logger.
 *
 * @example
 * logNode({ outputs: [toWinston(new DailyRotateFile({ filename: "app-%DATE%.log" }))] });
 */
export function toWinston(
  loggerOrTransport: { write(info: Unchecked): unknown; log?: unknown },
  options: ToWinstonOptions = {},
): RecordOutput {
  const target = loggerOrTransport as WinstonStream;
  if (!isFunction(target?.write) || !isFunction(target.log) || !isFunction(target.on))
    throw new TypeError("toWinston takes a logger or a transport of winston 3");
  const isLogger = Array.isArray(target.transports);
  // A transport compares levels by the set that it gets from its logger.
  const names = chooseNames((target.levels ??= NPM_LEVELS));
  const feeder = new Feeder(target);
  // With no logger to listen, a transport's error would end the program.
  if (!isLogger) target.on("error", createErrorReporter("The transport given to toWinston failed"));

  let hasNewLines = false;
  /** What the last flush has left of its time. A close follows a flush, and gets no more. */
  let timeLeft: number | undefined;

  async function flush(until: Until): Promise<void> {
    await feeder.flush(until);
    if (!hasNewLines) return;
    hasNewLines = false;
    await flushDailyFiles(target);
  }

  return withoutEchoes("toWinston", {
    level: options.level,
    write(record) {
      const info = toInfo(record, names[record.level]);
      hasNewLines = true;
      feeder.add(isLogger ? { ...target.defaultMeta, ...info } : addLine(info, record));
    },
    flush: async () => void (timeLeft = await waitPatiently("winston", flush)),
    close() {
      feeder.close();
      const end = (): Promise<void> => finish(target).catch(() => {});
      return (options.end ?? !isLogger) && waitPatiently("winston", end, timeLeft);
    },
  });
}
