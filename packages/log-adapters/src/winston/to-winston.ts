import type { Fields, Level, LogRecord, RecordOutput } from "@emitlog/log";
import { isFunction, pickRouting, ROUTING_OPTIONS } from "@emitlog/log/internal";
import type { OutputRouting, Unchecked } from "@emitlog/log/types";
import { checkOptions } from "../options.ts";
import { NAMES, NPM_LEVELS } from "./levels.ts";
import { addLine, createOutput, reportErrors, toInfo, warnOfIdleLevel } from "./output.ts";
import type { WinstonStream } from "./streams.ts";
import { Feeder } from "./feeder.ts";

/** Options of `toWinston`. */
export interface ToWinstonOptions extends OutputRouting {
  /** Whether `writer.close()` ends it, and waits for its transports. Default: yes for a transport, no for a logger. */
  end?: boolean;
}

/** The levels that syslog has beyond npm's, by their places among those. */
const SYSLOG_LEVELS = { emerg: -3, alert: -2, crit: -1, warning: 1, notice: 1.5 };

/**
 * The table for a transport that has no logger to give it one. Its `level` may be a name of npm's, syslog's
 * or pino's.
 */
const ANY_LEVELS = Object.assign(
  Object.create({ ...SYSLOG_LEVELS, fatal: -1, trace: 6 }) as object,
  NPM_LEVELS,
);

function chooseNames(levels: object): Record<Level, string> {
  const chosen = Object.entries(NAMES).map(([level, names]) => {
    const name = names.find((candidate) => candidate in levels);
    if (!name) throw new TypeError(`toWinston needs a level called ${names.join(" or ")}`);
    return [level, name];
  });
  return Object.fromEntries(chosen) as Record<Level, string>;
}

/**
 * An output that hands each record to a winston logger, or to a transport that has no logger.
 *
 * @example
 * logNode({ outputs: [toWinston(new DailyRotateFile({ filename: "app-%DATE%.log" }))] });
 */
export function toWinston(
  loggerOrTransport: { write(info: Unchecked): unknown; log?: unknown },
  given?: ToWinstonOptions,
): RecordOutput {
  const stream = loggerOrTransport as WinstonStream;
  if (!isFunction(stream?.write) || !isFunction(stream.log) || !isFunction(stream.on))
    throw new TypeError("toWinston takes a logger or a transport of winston 3");
  const options = checkOptions("toWinston", given, { ...ROUTING_OPTIONS, end: true });
  const isLogger = Array.isArray(stream.transports);
  // A transport compares levels by the table that it gets from its logger.
  const levels = (stream.levels ??= ANY_LEVELS);
  const names = chooseNames(levels === ANY_LEVELS ? NPM_LEVELS : levels);
  const feeder = new Feeder("toWinston", stream);
  if (!isLogger) reportErrors("toWinston", stream);

  function nameLevel({ level, levelName }: LogRecord): string {
    if (levelName && typeof levels[levelName] === "number") return levelName;
    const wanted = stream.level;
    if (!wanted) return names[level];
    if (!isLogger && !levelName && !(levels[wanted]! >= levels[names.error]!))
      warnOfIdleLevel("toWinston", wanted);
    // A transport with one of syslog's levels gets our own names, which are syslog's too.
    return levels === ANY_LEVELS && wanted in SYSLOG_LEVELS ? level : names[level];
  }

  function convert(record: LogRecord): Fields {
    const info = toInfo(record, nameLevel(record), record.namespace ?? "");
    return isLogger ? { ...stream.defaultMeta, ...info } : addLine(info, record);
  }

  function onClose(): boolean {
    feeder.close();
    return options.end ?? !isLogger;
  }

  return {
    ...pickRouting(options),
    ...createOutput("toWinston", stream, feeder, convert, onClose),
  };
}
