import type { Unchecked } from "@emitlog/log/types";

/** A function that prints under one namespace, while that namespace is enabled. */
export interface Debugger {
  (...args: unknown[]): void;
  namespace: string;
  /** Assign to force it on or off, and `null` to follow the namespace list again. */
  get enabled(): boolean;
  set enabled(value: boolean | null);
  /** Takes this instance's lines, as `console.log` would. */
  log?: (...args: unknown[]) => unknown;
  color: string | number;
  useColors: boolean;
  /** Milliseconds since this instance's last line. */
  diff: number;
  /** The times of its last line and of the one before, in epoch milliseconds. */
  curr?: number;
  prev?: number;
  inspectOpts?: Record<string, unknown>;
  /** An instance for a namespace below this one. */
  extend(namespace: string, delimiter?: string): Debugger;
  /** Does nothing: instances are garbage-collected. */
  destroy(): void;
}

/** Custom placeholders, by letter. */
export type DebugFormatters = Record<
  string,
  ((this: Debugger, value: Unchecked) => unknown) | undefined
>;

/** What differs between Node.js and browsers. All of it is public, and may be replaced. */
export interface Environment {
  /** Takes the lines of every instance that has no `log` of its own. */
  log: (...args: unknown[]) => unknown;
  /** Adds the namespace, the time and the colours to a line's arguments. */
  formatArgs(this: Debugger, args: unknown[]): void;
  formatters: DebugFormatters;
  colors: (string | number)[];
  /** Options for `util.inspect`, from the `DEBUG_*` variables. */
  inspectOpts?: Record<string, unknown>;
  /** Called with each new instance. */
  init?(instance: Debugger): void;
  useColors(): boolean;
  /** Reads the stored namespace list. */
  load(): string | undefined;
  save(namespaces: string): void;
}

/**
 * Makes a debug function.
 *
 * @example
 * const debug = createDebug("app:db");
 * debug("connected to %s", host);
 */
export interface CreateDebug extends Environment {
  (namespace: string): Debugger;
  /** Replaces the namespace list. */
  enable(namespaces: string): void;
  /** Empties the namespace list, and returns what it was. */
  disable(): string;
  enabled(namespace: string): boolean;
  selectColor(namespace: string): string | number;
  /** Turns milliseconds into `"2s"`, and back. */
  humanize: {
    (milliseconds: number, options?: { long: boolean }): string;
    (duration: string): number;
  };
  /** Turns an error into its stack. */
  coerce(value: unknown): unknown;
  /** The list's patterns that enable, and those that exclude. */
  readonly names: string[];
  readonly skips: string[];
  /** The list as it was last given. */
  namespaces: string;
  /** Does nothing. */
  destroy(): void;
  debug: CreateDebug;
  default: CreateDebug;
}
