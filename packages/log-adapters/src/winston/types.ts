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

/** Options of `asWinston`. */
export interface WinstonOptions<Levels = Record<string, number>> {
  /** A table such as `winston.config.syslog.levels`, in place of npm's. Each level gets a method. */
  levels?: Levels;
  /** Has the lines of this logger and its children give each level winston's name, such as `warn` or `http`. */
  ownLevelNames?: boolean;
  /** The least severe level that is written, in place of the writer's filter. */
  level?: string | undefined;
  /** Fields for each record. */
  defaultMeta?: object;
  /** Whether nothing is written. */
  silent?: boolean;
}

/** A transport of winston 3. */
export interface WinstonTransport {
  /** The least severe level that it takes. Default: the logger's. */
  level?: string | undefined;
  /** Whether it takes nothing. */
  silent?: boolean | undefined;
  write(info: Unchecked): unknown;
}

/** What `asWinston` gives: the calls of a winston 3 logger. */
export interface WinstonAdapter
  extends
    Record<WinstonLevel, WinstonLevelMethod>,
    Record<`is${Capitalize<WinstonLevel>}Enabled`, () => boolean> {
  /** Until it is set, and once it is set to `undefined`, the writer's filter decides. */
  get level(): string;
  set level(level: string | undefined);
  /** The transports that have been added. */
  readonly transports: WinstonTransport[];
  /** Gives `transport` the records of this logger's namespace and of those below it. A writer has to be running. */
  add(transport: WinstonTransport): this;
  /** Stops that. The transport is closed once it has written what it has got. */
  remove(transport: WinstonTransport): this;
  /** Removes all transports. The writer's own outputs stay. */
  clear(): this;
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
  /** Ends the transports, flushes the writer, and then emits `finish`. The writer stays open. */
  end(callback?: () => void): this;
  /** Removes the transports, flushes the writer, and emits `close`. The writer stays open. */
  close(): this;
  /** Listens for `finish`, `close`, or a transport's `error`. */
  on(event: string, listener: (...args: Unchecked[]) => void): this;
  /** The same, once. */
  once(event: string, listener: (...args: Unchecked[]) => void): this;
  /** Stops listening. */
  off(event: string, listener: (...args: Unchecked[]) => void): this;
}

/** The names that a table is known to have. winston's own tables also take any string. */
type LevelNames<Levels> = string &
  keyof { [Name in keyof Levels as string extends Name ? never : Name]: 0 };

/** What `asWinston` gives for the table `Levels`. */
export type WinstonAdapterWith<Levels> = {
  [Name in LevelNames<Levels>]: (
    message: Unchecked,
    ...meta: Unchecked[]
  ) => WinstonAdapterWith<Levels>;
} & Record<`is${Capitalize<LevelNames<Levels>>}Enabled`, () => boolean> &
  WinstonAdapter;
