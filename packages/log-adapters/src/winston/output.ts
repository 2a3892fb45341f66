// Records as winston's `info` objects, and the output that delivers them.
import type { Fields, LogRecord, RecordOutput } from "@emitlog/log";
import { createErrorReporter } from "@emitlog/log/internal";
import { type Until, waitPatiently } from "@emitlog/log/internal/delivery";
import { fieldsBeside, withoutEchoes } from "../bridge.ts";
import { warn } from "../options.ts";
import { finish, flushDailyFiles, type WinstonStream } from "./streams.ts";
import type { Feeder } from "./feeder.ts";

/** The keys that winston or its formats act on. A record with `exception: true` would be dropped. */
const RESERVED = ["level", "message", "splat", "exception", "rejection"];

/**
 * A record as winston's `info`. `label` is the namespace. If it is `null`, the record's own field `label`
 * keeps its name.
 */
export function toInfo(record: LogRecord, level: string, label: string | null): Fields {
  const { message, error } = record;
  const reserved = [
    ...RESERVED,
    ...(label === null ? [] : ["label"]),
    ...(error ? ["stack", "err"] : []),
  ];
  return {
    level,
    message,
    ...(label && { label }),
    ...fieldsBeside(record, reserved),
    ...(error && { stack: error.stack, err: { ...error, stack: undefined } }),
    [Symbol.for("level")]: level,
  };
}

/** Gives `info` the line that a logger would have made, which a transport writes if it has no format of its own. */
export function addLine(info: Fields, { time, fields }: LogRecord, addsTime = true): Fields {
  if (addsTime && !("timestamp" in fields)) info.timestamp = new Date(time).toISOString();
  return Object.assign(info, { [Symbol.for("message")]: JSON.stringify(info) });
}

const watched = new WeakSet<object>();

/** With no listener, a transport's error would end the program. So ours stays even after the transport is removed. */
export function reportErrors(owner: string, transport: WinstonStream): void {
  if (watched.has(transport)) return;
  watched.add(transport);
  transport.on("error", createErrorReporter(`The transport given to ${owner} failed`));
}

export function warnOfIdleLevel(owner: string, level: unknown): void {
  warn(
    `The transport given to ${owner} has the level ${JSON.stringify(level)}, which none of emitlog's levels meets`,
  );
}

/** An output that writes to `stream`. `onClose` returns whether the stream is to be ended. */
export function createOutput(
  owner: string,
  stream: WinstonStream,
  feeder: Feeder,
  convert: (record: LogRecord) => Fields,
  onClose: () => boolean,
): RecordOutput {
  let hasNewLines = false;
  /** The latest flush of the daily files. A flush that starts while it runs has to wait for it too. */
  let filesFlushed: Promise<void> | undefined;
  /** The time that the last flush did not use. A close always follows a flush, and the two share one deadline. */
  let timeLeft: number | undefined;

  async function flush(until: Until): Promise<void> {
    await feeder.flush(until);
    if (hasNewLines) filesFlushed = flushDailyFiles(stream);
    hasNewLines = false;
    await filesFlushed;
  }

  return withoutEchoes(owner, {
    write(record) {
      hasNewLines = true;
      feeder.add(convert(record));
    },
    flush: async () => void (timeLeft = await waitPatiently("winston", flush)),
    close: () =>
      onClose() && waitPatiently("winston", () => finish(stream).catch(() => {}), timeLeft),
  });
}
