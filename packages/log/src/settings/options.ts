import type { Level } from "../logger/levels.ts";
import type { Fields } from "../logger/types.ts";
import type { LevelSetting } from "./threshold.ts";

/** One log call as plain data. It is a copy, so it may be kept, changed or stringified. */
export interface LogRecord {
  /** Milliseconds since the epoch. */
  time: number;
  level: Level;
  /** `null` at the root. */
  namespace: string | null;
  message: string;
  fields: Fields;
  /** The logged error. Its name, message, stack and other properties are all enumerable. */
  error?: Error;
}

/** An output that takes records. A promise that `write` returns is awaited by `writer.flush()`. */
export interface RecordOutput {
  write(record: LogRecord): unknown;
  flush?(): unknown;
  close?(): unknown;
  /** Narrows what the writer lets through. */
  level?: LevelSetting;
}

/**
 * A format of your own. It gets the redacted record, and returns the line without its ending.
 *
 * @example
 * logNode({ format: ({ level, message }) => `[${level}] ${message}` });
 */
export type FormatFunction = (record: LogRecord) => string;

/** An output that writes formatted lines. Each platform adds its destinations. */
export interface LineOutput<FormatName extends string = string> {
  format?: FormatName | FormatFunction;
  /** Narrows what the writer lets through. */
  level?: LevelSetting;
}

/** The size past which a record is cut. */
export interface Limits {
  /** Levels of nesting. Default: 32. */
  depth: number;
  /** Bytes of UTF-8 in one record. Default: 1 MiB. */
  bytes: number;
}

/** What `writer.configure` can change. */
export interface FilterOptions {
  /** The least severe level that is shown. Default: `LOG_LEVEL`, else `defaultLevel`. */
  level?: LevelSetting | (string & {});
  /** A namespace list such as `"db,-db:pool,http=info"`. Default: `LOG_DEBUG`. */
  debug?: string | readonly string[];
}

/** Options of `withContext`. */
export interface ContextOptions {
  /** Also shows the levels down to this one, in every namespace. It hides nothing. */
  level?: LevelSetting;
}

/** Options that every writer takes. Each wins over its environment variable. */
export interface WriterOptions<Line = never> extends FilterOptions {
  /** The level where neither `level` nor `LOG_LEVEL` gives one. Default: `notice`. */
  defaultLevel?: LevelSetting;
  /** Flush and close the running writer, if there is one, and take over. Without it, a second start throws. */
  replace?: boolean;
  /** A first namespace token that text lines leave out. */
  defaultNamespace?: string;
  /** The timestamp of text lines. Default: `LOG_TIME`, else none. */
  time?: "abs" | "iso" | "local" | "rel" | "diff" | boolean;
  /** Extra placeholders: `{ h: toHex }` adds `%h`. */
  formatters?: Record<string, (value: Unchecked) => string>;
  /** Added to every structured record. */
  fields?: object;
  /** By top-level field, what to log in place of its value. Redaction runs after it. */
  serializers?: Record<string, (value: Unchecked) => unknown>;
  /** Keys (`"password"`, `"*token"`), paths (`"users.*.email"`) and patterns of text to mask. */
  redact?: readonly (string | RegExp)[];
  /** Changes each record, or drops it by returning `null`. Redaction runs after it. */
  transform?: (record: LogRecord) => LogRecord | null;
  /** Other names for the built-in keys of JSON lines. */
  keys?: Partial<Record<"time" | "level" | "ns" | "msg" | "err" | "caller", string>>;
  limits?: Partial<Limits>;
  /** Where records go, in place of the default output. */
  outputs?: readonly (Line | RecordOutput | ((record: LogRecord) => unknown))[];
  /** How many hidden records to keep, and write before the next error. */
  history?: number;
  /** Lets through `limit` records for each logger and format string in `interval` ms (default: 1000). */
  throttle?: { limit: number; interval?: number };
}

/** An argument whose type is the user's own business. With `unknown`, every use would need a cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;
