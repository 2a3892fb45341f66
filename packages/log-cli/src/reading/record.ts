import type { Fields, Level } from "@emitlog/log";
import { isPlainObject } from "@emitlog/log/internal";
import { unmark } from "./big-numbers.ts";

/** A line of a log, understood. A time or a level that is in doubt is unset, and stays among the fields. */
export interface ReadRecord {
  time: number | undefined;
  level: Level | undefined;
  /** The level index that a filter goes by. At -1, every level's filter passes it. */
  rank: number;
  /** The level's number, on a line of pino's. */
  pinoLevel: number | undefined;
  /** Whether its logger's level is one above `error`, such as `fatal` or `panic`. */
  isFatal?: boolean;
  namespace: string | undefined;
  message: string;
  fields: Fields;
  /** What pino and bunyan put on every line. */
  process: Fields | undefined;
  error: Fields | undefined;
  /** What its host has stored beside it, such as the journal's `_SYSTEMD_UNIT`. */
  envelope?: Fields;
  /** The line under its own keys, if it is in no format of ours. */
  stored?: Fields;
  /** Whether it is text that only its host has made a record of. That may be a crash. */
  isRaw?: boolean;
}

export const isText = (value: unknown): value is string => typeof value === "string";

export const isErrorLike = (value: unknown): value is Fields =>
  isPlainObject(value) && (isText(value.message ?? value.stack) || Array.isArray(value.stack));

export const membersOf = (value: unknown): Fields =>
  typeof value === "object" && value ? (value as Fields) : {};

export function textOf(value: unknown): string {
  try {
    return unmark(isText(value) ? value : `${JSON.stringify(value)}`);
  } catch {
    return "[Nested too deep]";
  }
}
