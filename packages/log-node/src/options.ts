import type { LineOutput, WriterOptions } from "@emitlog/log/internal";

/** Environment variables, such as `process.env`. */
export type Env = Record<string, string | undefined>;

/** The part of a Node.js `Writable` that a destination needs. */
export interface WritableDestination {
  write(text: string, callback?: (error?: Error | null) => void): unknown;
  isTTY?: boolean;
}

/** A standard stream, `"split"` (warnings and errors to stderr), a file path, a descriptor or a stream. */
export type Destination =
  "stderr" | "stdout" | "split" | (string & {}) | URL | number | WritableDestination;

/** An output that writes lines. What it leaves out is taken from the writer's options. */
export interface NodeLineOutput extends LineOutput<
  "text" | "json" | "pretty" | "pino" | "gcp" | "ecs" | "datadog" | "logfmt"
> {
  destination?: Destination;
  buffer?: boolean;
}

/** Options of the Node.js writer. Each wins over its environment variable. */
export interface NodeWriterOptions extends WriterOptions<NodeLineOutput> {
  /** Read in place of `process.env`. */
  env?: Env;
  /** A format's name, or a function of the record. Default: `LOG_FORMAT`, else `text`. */
  format?: NodeLineOutput["format"];
  /** Default: `LOG_DESTINATION`, else `stderr`. */
  destination?: Destination;
  /** Write once for each turn of the event loop, instead of once for each line. */
  buffer?: boolean;
  /** Add the calling `file:line` to each record. Default: `LOG_CALLER`. */
  caller?: boolean;
  /** `false` leaves the priority off lines for systemd's journal. Default: `LOG_JOURNAL`, else `true`. */
  journal?: boolean;
}
