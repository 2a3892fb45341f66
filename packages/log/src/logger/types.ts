import type { Level } from "./levels.ts";

/** Named values that travel with a message. */
export type Fields = Record<string, unknown>;

declare global {
  /** Each copy of emitlog's types adds its `LogFields` here, so that all of them see what an application declares. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface EmitlogDeclaredFields {}
}

/** The intersection of an object's values. */
type AllOf<Sets> = { [Key in keyof Sets]: (set: Sets[Key]) => void }[keyof Sets] extends (
  all: infer All,
) => void
  ? All
  : never;

/** Fields to add to records: any object. Its keys that are declared in `LogFields` must have those types. */
export type GivenFields = keyof AllOf<EmitlogDeclaredFields> extends never
  ? object
  : // With `unknown`, the instances of classes and interfaces would not fit.
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    Partial<AllOf<EmitlogDeclaredFields>> & Record<string, any>;

/**
 * What a method is called on. In CommonJS, TypeScript lets a program import a method by its name, or call it on
 * the result of `import *`. Neither call can run, and with this type neither compiles.
 */
type Owner = object & { default?: never };

/** The same logger at each level. */
export interface AtEachLevel<Kind> {
  /** Logs at `error`: something has failed. */
  readonly error: Kind;
  /** Logs at `warning`: something may need attention. */
  readonly warning: Kind;
  /** Another name for `warning`. */
  readonly warn: Kind;
  /** Logs at `notice`: what a user should see in a normal run. */
  readonly notice: Kind;
  /** Logs at `info`: progress. It is hidden until `LOG_LEVEL` or the writer asks for it. */
  readonly info: Kind;
  /** Logs at `debug`: detail for finding a fault. `LOG_DEBUG` shows it for a namespace. */
  readonly debug: Kind;
}

/**
 * What a library needs in order to log: any logger fits this type, and `with` returns one.
 *
 * @example
 * const requestLog = log.with({ requestId });
 * requestLog.warning("slow reply after %d ms", 950);
 */
export interface ScopedLogger extends AtEachLevel<ScopedLogger> {
  /** Logs a printf-style message, followed by any fields, error or other values. */
  (...messageTokens: unknown[]): void;
  /** The level that a call of this logger has. */
  readonly level: Level;
  /** 0 for `error` up to 4 for `debug`. */
  readonly levelIndex: number;
  /** Such as `"shop:pay"`, or `null` at the root. */
  readonly namespace: string | null;
  /** Whether the writer shows this logger's lines. */
  readonly isEnabled: boolean;
  /** The logger for a namespace below this one: tokens of `a-z`, `0-9` and `-`, joined by `:`. */
  get(namespace: string): ScopedLogger;
  /** A short-lived logger that adds `fields` to each line. Use it for per-request data. */
  with(fields: GivenFields): ScopedLogger;
}

/** Undoes a temporary change, when `restore` is called or at the end of a `using` block. */
export interface Restorer extends Disposable {
  /** Undoes the change. A second call does nothing. */
  restore: () => void;
}

/** Options of `enable` and `disable`. */
export interface SwitchOptions {
  /** Switch the namespace at all five levels, instead of the logger's own level alone. */
  allLevels?: boolean;
}

/**
 * The one logger for a level and a namespace.
 *
 * @example
 * const dbLog = log.get("shop:db");
 * dbLog.debug("running %s", sql);
 */
export interface Logger extends ScopedLogger {
  /** Logs at `error`: something has failed. */
  readonly error: Logger;
  /** Logs at `warning`: something may need attention. */
  readonly warning: Logger;
  /** Another name for `warning`. */
  readonly warn: Logger;
  /** Logs at `notice`: what a user should see in a normal run. */
  readonly notice: Logger;
  /** Logs at `info`: progress. It is hidden until `LOG_LEVEL` or the writer asks for it. */
  readonly info: Logger;
  /** Logs at `debug`: detail for finding a fault. `LOG_DEBUG` shows it for a namespace. */
  readonly debug: Logger;
  /** The logger at this level that has no namespace. */
  readonly levelRoot: Logger;
  /** The parts of the namespace, such as `["shop", "pay"]`. */
  readonly namespaceTokens: readonly string[];
  /** Assign to decide for this logger and those below it; `delete` takes the decision back. */
  isEnabled: boolean;
  /** Set by the writer: the symbol that starts a text line. */
  levelMessagePrefix?: string | null;
  /** Set by the writer: the namespace as a text line shows it. */
  namespaceMessagePrefix?: string | null;
  /** Set by the writer: styles the literal parts of a message. */
  messageContentDecorator?: (text: string) => string;
  /** The logger for a namespace below this one: tokens of `a-z`, `0-9` and `-`, joined by `:`. */
  get(namespace: string): Logger;
  /** Shows this logger and those below it, whatever the settings say, until restored. */
  enable(options?: SwitchOptions): Restorer;
  /** Hides this logger and those below it until restored. */
  disable(options?: SwitchOptions): Restorer;
  /** Whether this namespace has a logger at `level` yet. */
  isLevelInitialized(level: string): boolean;
  /** This namespace's loggers, in the order that their levels came into use. */
  getAllInitializedLevels(): Logger[];
  /** Whether `get(namespace)` would return an existing logger. */
  isNamespaceInitialized(namespace: string): boolean;
  /** Every logger below this one at its level, parents first. */
  getAllInitializedNamespaces(): Logger[];
}

/** The default export. It is a `Logger` whose methods have to be called on it. */
export interface RootLogger extends Logger {
  get(this: Owner, namespace: string): Logger;
  with(this: Owner, fields: GivenFields): ScopedLogger;
  enable(this: Owner, options?: SwitchOptions): Restorer;
  disable(this: Owner, options?: SwitchOptions): Restorer;
  isLevelInitialized(this: Owner, level: string): boolean;
  getAllInitializedLevels(this: Owner): Logger[];
  isNamespaceInitialized(this: Owner, namespace: string): boolean;
  getAllInitializedNamespaces(this: Owner): Logger[];
}

/** Emitted once for each new logger. */
export interface InitEvent {
  logger: Logger;
}

/** Emitted for each log call. The `message…` strings are filled in by the writer. */
export interface LogEvent {
  logger: Logger;
  /** The call's arguments. */
  messageTokens: unknown[];
  /** The values bound by `with`. */
  fields?: Fields;
  messageTimestamp?: string;
  messageContent?: string;
  /** The finished line, without a line ending. */
  message?: string;
}

/** By its name, what each event of the emitter carries. */
export interface EmitterEvents {
  init: InitEvent;
  log: LogEvent;
}

/** The global emitter. */
export interface Emitter {
  on<Type extends keyof EmitterEvents>(
    this: Owner,
    type: Type,
    listener: (event: EmitterEvents[Type]) => void,
  ): this;
  once<Type extends keyof EmitterEvents>(
    this: Owner,
    type: Type,
    listener: (event: EmitterEvents[Type]) => void,
  ): this;
  off<Type extends keyof EmitterEvents>(
    this: Owner,
    type: Type,
    listener: (event: EmitterEvents[Type]) => void,
  ): this;
  emit<Type extends keyof EmitterEvents>(this: Owner, type: Type, event: EmitterEvents[Type]): void;
}

/** The least that a master writer must offer. */
export interface MasterWriter {
  writeMessage(event: LogEvent): unknown;
}
