import type { Unchecked } from "@emitlog/log/types";

/** The method of one of winston's levels. */
export interface WinstonLevelMethod {
  (message: string, ...meta: Unchecked[]): WinstonAdapter;
  (infoOrMessage: Unchecked): WinstonAdapter;
}

/** What `startTimer` gives. */
export interface WinstonProfiler {
  logger: WinstonAdapter;
  start: number;
  /** Logs `info` with the `durationMs` since the start. */
  done(info?: Unchecked): boolean;
}

/** npm's seven levels. */
export type WinstonLevel = "error" | "warn" | "info" | "http" | "verbose" | "debug" | "silly";

/** What `asWinston` gives: the calls of a winston 3 logger. */
export interface WinstonAdapter
  extends
    Record<WinstonLevel, WinstonLevelMethod>,
    Record<`is${Capitalize<WinstonLevel>}Enabled`, () => boolean> {
  /** Until it is set, the writer's filter decides. */
  level: string;
  /** Each level's number. */
  readonly levels: Record<string, number>;
  /** Whether nothing is written. */
  silent: boolean;
  /** Fields for each record. */
  defaultMeta?: Unchecked;
  /** Logs at a level that is given by its name. */
  log(level: string, message: Unchecked, ...meta: Unchecked[]): this;
  /** Logs an object that has its `level` and its `message`. */
  log(entry: { level: string; message: Unchecked; [field: string]: Unchecked }): this;
  /** The same. */
  write(entry: object): boolean;
  /** A logger that adds `meta` to each record. */
  child(meta: object): this;
  /** Whether a call at `level` would be written. */
  isLevelEnabled(level: string): boolean;
  /** Starts timing. */
  startTimer(): WinstonProfiler;
  /** Starts timing under `id`, or logs the `durationMs` if that has been started. */
  profile(id: string | number, meta?: object): this;
  /** Flushes the writer, and then emits `finish`. The writer stays open. */
  end(callback?: () => void): this;
  /** Flushes the writer, and emits `close`. The writer stays open. */
  close(): this;
  /** Listens for `finish` or `close`. */
  on(event: string, listener: (...args: Unchecked[]) => void): this;
  /** The same, once. */
  once(event: string, listener: (...args: Unchecked[]) => void): this;
  /** Stops listening. */
  off(event: string, listener: (...args: Unchecked[]) => void): this;
}
