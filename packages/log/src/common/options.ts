import type { Level } from "../logger/levels.ts";
import type { Fields, GivenFields } from "../logger/types.ts";
import type { LevelSetting } from "./thresholds.ts";

/**
 * One of `Known` in any letter case, or a plain `string`, which is checked when the writer starts. `Given` is
 * inferred from the call, so that any other literal is a type error.
 */
export type Choice<Known, Given extends string> =
  Known | (string extends Given ? Given : Lowercase<Given> extends Known ? Given : never);

/** One log call as plain data. It is a copy, so it may be kept, changed or stringified. */
export interface LogRecord {
  /** Milliseconds since the epoch. */
  time: number;
  /** How severe it is. */
  level: Level;
  /** What an adapter with `ownLevelNames` calls that level, such as `"fatal"`. */
  levelName?: string;
  /** Such as `"shop:pay"`, or `null` at the root. */
  namespace: string | null;
  /** The message, with its placeholders filled in. */
  message: string;
  /** Those of the writer, the context, the scope and the call. */
  fields: Fields;
  /** The logged error. Its name, message, stack and other properties are all enumerable. */
  error?: Error;
}

/** Which records an output gets. Each option narrows what the writer lets through. */
export interface OutputRouting {
  /** The least severe level that it gets. */
  level?: LevelSetting;
  /** A list such as `"audit,-audit:read"`, in the syntax of `LOG_DEBUG`. One that only excludes keeps all the others. */
  namespaces?: string | readonly string[];
  /** Says whether it gets a record, which is masked. If this throws, it does. */
  filter?: (record: LogRecord) => unknown;
}

export const ROUTING_OPTIONS: Record<keyof OutputRouting, true> = {
  level: true,
  namespaces: true,
  filter: true,
};

/** Those options alone, for an output that a function of ours makes. */
export const pickRouting = ({ level, namespaces, filter }: OutputRouting): OutputRouting => ({
  level,
  namespaces,
  filter,
});

/** An output that takes records. A promise that `write` returns is awaited by `writer.flush()`. */
export interface RecordOutput extends Pick<OutputRouting, "level"> {
  /** Takes each record. */
  write(record: LogRecord): unknown;
  /** Delivers what it holds, for `writer.flush()` and `writer.close()`. */
  flush?(): unknown;
  /** Called once, by `writer.close()` or when it is removed. */
  close?(): unknown;
  /** A list such as `"audit,-audit:read"`, in the syntax of `LOG_DEBUG`. */
  namespaces?: OutputRouting["namespaces"] | OtherMember;
  /** Says whether it gets a record, which is masked. It counts only as an own property. */
  filter?: OutputRouting["filter"] | OtherMember;
}

/** An object may have a member of that name for its own ends, as a stream has `filter`. */
type OtherMember = NonNullable<unknown> | null;

/**
 * A format of your own. It gets the redacted record, and returns the line without its ending.
 *
 * @example
 * logNode({ format: ({ level, message }) => `[${level}] ${message}` });
 */
export type FormatFunction = (record: LogRecord) => string;

/** An output that writes formatted lines. Each platform adds its destinations. */
export interface LineOutputOptions<FormatName extends string = string> extends OutputRouting {
  /** A format's name, or a function of the record. Default: the writer's. */
  format?: FormatName | FormatFunction;
}

/** An item of `outputs`. `Line` is the platform's line output. */
export type OutputItem<Line> = Line | RecordOutput | ((record: LogRecord) => unknown);

/** The size past which a record is cut. */
export interface Limits {
  /** Levels of nesting. Default: 32. */
  depth: number;
  /** Bytes of UTF-8 in one record. Default: 1 MiB. */
  bytes: number;
}

/** What `writer.configure` can change. */
export interface FilterOptions<GivenLevel extends string = string> {
  /** The least severe level that is shown. Default: `LOG_LEVEL`, else `defaultLevel`. */
  level?: Choice<LevelSetting, GivenLevel>;
  /** A namespace list such as `"db,-db:pool,http=info"`. Default: `LOG_DEBUG`. */
  debug?: string | readonly string[];
}

/** Gives what to show in place of a secret, or `undefined` to leave it out. */
export type MaskFunction = (value: Unchecked) => unknown;

type RedactRule = string | RegExp | { match: string | RegExp; mask: MaskFunction };

/** The `redact` option as pino has it. */
export interface PinoRedact {
  /** The rules. */
  paths: readonly RedactRule[];
  /** What to show in place of each value, or a function of the value and its rule's steps. */
  censor?:
    ((value: Unchecked, path: string[]) => unknown) | string | number | boolean | object | null;
  /** Leaves the values out, with their keys. */
  remove?: boolean;
}

/** Options of `withContext`. */
export interface ContextOptions {
  /** Also shows the levels down to this one, in every namespace. It hides nothing. */
  level?: LevelSetting;
  /** `false` starts afresh, with none of the fields, the level or the history of the context around it. */
  inherit?: boolean;
}

/** The `throttle` option. */
export interface ThrottleOptions {
  /** How many records pass in each interval. */
  limit: number;
  /** In milliseconds. Default: 1000. */
  interval?: number;
}

/** What `onLoss` is told. */
export interface Loss {
  /** How many records were lost since the last call for this output and reason. */
  count: number;
  /** The output's name in the warning, such as `"stdout"`, `"otlp"`, `"batch"` or a file's path. */
  output: string;
  /**
   * - `overflow`: too many were waiting.
   * - `refused`: they can never be delivered, as after a status 400.
   * - `failed`: the destination did not work.
   * - `unconfirmed`: they were sent, but no answer came, so they may have arrived.
   * - `ended`: the writer closed or the process ended first.
   */
  reason: "overflow" | "refused" | "failed" | "unconfirmed" | "ended";
}

/** Options that every writer takes. Each wins over its environment variable. */
export interface WriterOptions<
  Line = never,
  GivenLevel extends string = string,
  GivenTime extends string = never,
  OtherRedact = never,
> extends FilterOptions<GivenLevel> {
  /** The level where neither `level` nor `LOG_LEVEL` gives one. Default: `notice`, or `info` in a service. */
  defaultLevel?: LevelSetting;
  /** Flush and close the running writer, if there is one, and take over. Without it, a second start throws. A service has it on. */
  replace?: boolean;
  /** A first namespace token that text lines leave out. */
  defaultNamespace?: string;
  /** The timestamp of text lines. Default: `LOG_TIME`, else none. */
  time?: Choice<"abs" | "iso" | "local" | "rel" | "diff", GivenTime> | boolean;
  /** Extra placeholders: `{ h: toHex }` adds `%h`. */
  formatters?: Record<string, (value: Unchecked) => string>;
  /** Added to every structured record. */
  fields?: GivenFields;
  /** By top-level field, what to log in place of its value. Redaction runs after it. */
  serializers?: Record<string, (value: Unchecked) => unknown>;
  /** Keys (`"password"`, `"*token"`), paths (`"users.*.email"`) and patterns of text to mask, each with a `mask` of its own if need be. A call also takes pino's `{ paths, censor, remove }`. A service adds them to `commonSecrets`. */
  redact?: readonly RedactRule[] | OtherRedact;
  /** Changes each record, or drops it by returning `null`. Redaction runs after it. */
  transform?: (record: LogRecord) => LogRecord | null;
  /** Other names for the built-in keys of JSON lines. */
  keys?: Partial<Record<"time" | "level" | "ns" | "msg" | "err" | "caller", string>>;
  /** The size past which a record is cut. */
  limits?: Partial<Limits>;
  /** Where records go, in place of the default output. */
  outputs?: readonly OutputItem<Line>[];
  /** How many hidden records to keep, and write before the next error. Default: none, or 200 in a service. */
  history?: number;
  /** Lets through `limit` records for each logger and format string in `interval` ms (default: 1000). */
  throttle?: ThrottleOptions;
  /** Told of the records that an output has lost, about once a second while that goes on, and at the end. */
  onLoss?: (loss: Loss) => unknown;
}

/** An argument whose type is the user's own business. With `unknown`, every use would need a cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;
