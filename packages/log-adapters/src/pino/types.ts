import type { Fields } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import type { Serializers } from "@emitlog/log/internal/adapters";
import type { PinoLevels } from "./levels.ts";

type Label = "trace" | "debug" | "info" | "warn" | "error" | "fatal";

/** Options of a pino logger's `child`. */
export interface PinoChildOptions {
  /** The least severe level that it writes, in place of the writer's filter. */
  level?: string | number;
  /** By field, what to log in place of its value. Each takes the place of the writer's for that field. */
  serializers?: Serializers;
  /** Text that starts each message, after that of its parents. */
  msgPrefix?: string;
  /** Rules as the writer's `redact` takes them, which apply beside those. `censor` and `remove` are as in pino. */
  redact?: readonly string[] | { paths: readonly string[]; censor?: unknown; remove?: boolean };
  /** More levels, by their numbers. Each writes at the level of the standard one below it. */
  customLevels?: Record<string, number>;
}

/** Options of `asPino`. */
export interface PinoOptions<CustomLevel extends string = string> extends PinoChildOptions {
  /** More levels, by their numbers. Each gets a method, and writes at the level of the standard one below it. */
  customLevels?: Record<CustomLevel, number>;
  /** Has the lines of this logger and its children give each level pino's name, such as `fatal` or `warn`. */
  ownLevelNames?: boolean;
}

/** What libraries use of a pino logger. */
export interface PinoLogger extends Record<Label | "silent", (...args: unknown[]) => void> {
  /** The least severe level that is written. Assign to decide that in place of the writer's filter. */
  get level(): string;
  set level(level: string | number);
  /** The levels, by name and by number. */
  readonly levels: PinoLevels;
  /** The text that starts each message. */
  readonly msgPrefix: string | undefined;
  /** Whether a call at that level is written. */
  isLevelEnabled(level: string): boolean;
  /** A copy of the fields that each line gets. */
  bindings(): Fields;
  /** A logger that adds `bindings` to each line. */
  child(bindings: object, options?: PinoChildOptions): PinoLogger;
  /** Calls back once the writer's outputs have delivered what they hold. */
  flush(callback?: (error?: Error) => void): void;
}

type LevelListener = (
  level: string,
  value: number,
  lastLevel: string,
  lastValue: number,
  logger: Unchecked,
) => void;

/** What `asPino` returns. */
export interface PinoAdapter extends PinoLogger {
  /** The number of `level`. */
  readonly levelVal: number;
  /** The version of pino whose API this is. */
  readonly version: string;
  /** A logger that adds `bindings` to each line. */
  child(bindings: object, options?: PinoChildOptions): PinoAdapter;
  /** Adds fields to this logger's later lines. */
  setBindings(bindings: object): void;
  /** Called with each new child of this logger and of those below it. */
  onChild?: (child: PinoAdapter) => void;
  /** Calls `listener` whenever a `level` is assigned. */
  on(event: "level-change", listener: LevelListener): this;
  /** The same, for the next time only. */
  once(event: "level-change", listener: LevelListener): this;
  /** Removes a listener. */
  off(event: "level-change", listener: LevelListener): this;
}

/** What `asPino` returns for `customLevels`: a logger that has their methods, as its children do. */
export type PinoAdapterWith<CustomLevel extends string> = {
  child(bindings: object, options?: PinoChildOptions): PinoAdapterWith<CustomLevel>;
} & PinoAdapter &
  Record<CustomLevel, (...args: unknown[]) => void>;
