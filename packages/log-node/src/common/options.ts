import type { Choice, Env, LineOutputOptions, WriterOptions } from "@emitlog/log/internal";
import type { FormatName } from "@emitlog/log/internal/writer";

/** The part of a Node.js `Writable` that a destination needs. */
export interface WritableDestination {
  write(text: string, callback?: (error?: Error | null) => void): unknown;
  /** Whether it is a terminal, and so gets colour. */
  isTTY?: boolean;
  /** The width that `pretty` fits its lines to. */
  columns?: number;
}

/** A standard stream, `"split"` (warnings and errors to stderr), a file path, a descriptor or a stream. */
export type DestinationOption =
  "stderr" | "stdout" | "split" | (string & {}) | URL | number | WritableDestination;

/** When a log file is renamed, so that a new one starts. Give `size`, `every` or both. */
export interface RotateOptions {
  /** The most that a file holds: bytes, or a size such as `"10M"`. */
  size?: number | string;
  /** Starts a new file with each hour or day of local time. */
  every?: "hour" | "day";
  /** How many rotated files stay. Default: all. */
  keep?: number;
  /** Deletes the rotated files that are older than this, such as `"14d"`. The units are `s`, `m`, `h`, `d` and `w`. */
  maxAge?: string;
  /** Gzips each rotated file in the background, to its name plus `.gz`. */
  compress?: boolean;
}

/** What else a process says, beside its log. */
export type CollectSource = "console" | "warnings" | "crashes";

/** A function or its name, a file or the end of its path, or a pattern for paths. */
export type SkippedFrame = ((...args: never[]) => unknown) | string | RegExp;

/** Where and how lines are written. An output takes from the writer's options what it leaves out. */
export interface DestinationOptions {
  /** A standard stream's name, a file's path, a descriptor or a stream. Default: `LOG_DESTINATION`, else `stderr`, or `stdout` in a service. */
  destination?: DestinationOption;
  /** Write once for each turn of the event loop, instead of once for each line. */
  buffer?: boolean;
  /** What a full pipe does: the log call waits, or lines wait in memory and the least severe are dropped. Default: `LOG_OVERFLOW`, else `wait`, or `drop` in a service. */
  overflow?: "wait" | "drop";
  /** Has `close()` end a destination that is a stream, and wait for it, as a pino transport needs. */
  end?: boolean;
  /** Rotates a destination that is a file. `false` leaves an output out of the writer's rotation. */
  rotate?: RotateOptions | false;
}

/** An output that writes lines. What it leaves out is taken from the writer's options. */
export interface NodeLineOutput extends LineOutputOptions<FormatName>, DestinationOptions {}

/** Options of the Node.js writer. Each wins over its environment variable. */
export interface NodeWriterOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  GivenTime extends string = never,
  OtherRedact = never,
>
  extends WriterOptions<NodeLineOutput, GivenLevel, GivenTime, OtherRedact>, DestinationOptions {
  /** Read in place of `process.env`. */
  env?: Env;
  /** A format's name, or a function of the record. Default: `LOG_FORMAT`, else `text`. A service has `pretty` on a terminal, and otherwise `json`. */
  format?: Choice<NodeLineOutput["format"], GivenFormat>;
  /** Makes records of console calls, process warnings and crashes. Default: `LOG_COLLECT`, else none, or all in a service. */
  collect?: boolean | readonly CollectSource[];
  /** Add the calling `file:line` to each record, looking past the frames in `skip`. Default: `LOG_CALLER`. */
  caller?: boolean | { skip?: SkippedFrame | readonly SkippedFrame[] };
  /** `false` leaves the priority off lines for systemd's journal. Default: `LOG_JOURNAL`, else `true`. */
  journal?: boolean;
  /** A file whose `LOG_LEVEL` and `LOG_DEBUG` lines apply while the program runs, and win over all else. Default: `LOG_WATCH`. */
  watch?: string | URL;
}
