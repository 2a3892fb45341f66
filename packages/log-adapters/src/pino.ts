import type { Fields, Logger, ScopedLogger } from "@emitlog/log";
import { addEvents, emitLog, mergeFields, sessionOf, wouldBeHeard } from "@emitlog/log/internal";
import {
  ensureCallable,
  inheritSerialized,
  type Serializers,
  unscope,
} from "@emitlog/log/internal/adapters";
import { type CallOptions, extendOptions, prepareFields, toTokens } from "./pino-arguments.ts";
import {
  createLevelFinder,
  eventLogger,
  type PinoLevels,
  readLevel,
  STANDARD_LEVELS,
  toLevels,
} from "./pino-levels.ts";
import { pinoSymbols } from "./pino-symbols.ts";
import type { PinoAdapter, PinoChildOptions } from "./pino-types.ts";

// The state is under symbols and not private, so that a proxy or an heir of a logger works too.
const LOGGER_AT = Symbol("loggerAt");
const BINDINGS = Symbol("bindings");
const OPTIONS = Symbol("options");
const THRESHOLD = Symbol("threshold");
const SERIALIZERS = Symbol.for("pino.serializers");

function write(adapter: Adapter, value: number, args: unknown[]): void {
  const threshold = adapter[THRESHOLD];
  if (threshold !== undefined && value < threshold) return;
  const logger = adapter[LOGGER_AT](value);
  if (threshold === undefined && !wouldBeHeard(logger)) return;
  const tokens = toTokens(args, adapter[OPTIONS]);
  const passesFilter = threshold !== undefined && !logger.isEnabled;
  const bindings = adapter[BINDINGS];
  emitLog(
    eventLogger(logger, value, passesFilter, typeof bindings?.name === "string"),
    bindings,
    ...tokens,
  );
}

function addBindings(inherited: Fields | undefined, added: object, options: CallOptions): Fields {
  const own = prepareFields(mergeFields(undefined, added), options);
  return inherited ? inheritSerialized(mergeFields(inherited, own), inherited, own) : own;
}

function addLevels(adapter: Adapter, added: Record<string, number>): void {
  adapter.levels = toLevels({ ...adapter.levels.values, ...added });
  for (const [label, value] of Object.entries(added)) {
    (adapter as unknown as Fields)[label] = function (this: Adapter, ...args: unknown[]): void {
      write(this, value, args);
    };
  }
}

/** As in pino, a child has its parent as its prototype, and so follows its level and its wrappers. */
class Adapter {
  [LOGGER_AT]: (value: number) => Logger;
  [BINDINGS]: Fields | undefined;
  [OPTIONS]: CallOptions = {};
  /** The least level number that is written. While it is unset, the writer's filter decides. */
  [THRESHOLD]: number | undefined = undefined;
  levels: PinoLevels = STANDARD_LEVELS;
  onChild: PinoAdapter["onChild"] = undefined;
  declare emit: (event: string, ...args: unknown[]) => void;

  constructor(logger: Logger, bindings: Fields | undefined) {
    this[LOGGER_AT] = createLevelFinder(logger);
    this[BINDINGS] = bindings;
  }

  get version(): string {
    return "10.0.0";
  }

  get msgPrefix(): string | undefined {
    return this[OPTIONS].msgPrefix;
  }

  get [SERIALIZERS](): Serializers {
    return { ...sessionOf()?.settings.serializers, ...this[OPTIONS].serializers };
  }

  set [SERIALIZERS](serializers: Serializers) {
    this[OPTIONS] = { ...this[OPTIONS], serializers };
  }

  get levelVal(): number {
    // `trace` and `debug` are shown together, and the second is the usual name.
    const isShown = (value: number): boolean => this[LOGGER_AT](value).isEnabled;
    return this[THRESHOLD] ?? [20, 30, 40, 50].find(isShown) ?? Infinity;
  }

  get level(): string {
    return this.levels.labels[this.levelVal] ?? "silent";
  }

  set level(level: string | number) {
    const [lastLevel, lastValue] = [this.level, this.levelVal];
    this[THRESHOLD] = readLevel(this.levels, level);
    this.emit("level-change", this.level, this.levelVal, lastLevel, lastValue, this);
  }

  trace(...args: unknown[]): void {
    write(this, 10, args);
  }

  debug(...args: unknown[]): void {
    write(this, 20, args);
  }

  info(...args: unknown[]): void {
    write(this, 30, args);
  }

  warn(...args: unknown[]): void {
    write(this, 40, args);
  }

  error(...args: unknown[]): void {
    write(this, 50, args);
  }

  fatal(...args: unknown[]): void {
    write(this, 60, args);
  }

  silent(): void {}

  isLevelEnabled(level: string): boolean {
    if (!Object.hasOwn(this.levels.values, level)) return false;
    const [value, threshold] = [this.levels.values[level]!, this[THRESHOLD]];
    return threshold === undefined ? this[LOGGER_AT](value).isEnabled : value >= threshold;
  }

  bindings(): Fields {
    return { ...this[BINDINGS] };
  }

  setBindings(bindings: object): void {
    this[BINDINGS] = addBindings(this[BINDINGS], bindings, this[OPTIONS]);
  }

  child(bindings: object, given?: PinoChildOptions): Adapter {
    const child = Object.create(this) as Adapter;
    const options = given ? (child[OPTIONS] = extendOptions(this[OPTIONS], given)) : this[OPTIONS];
    const inherited = given?.redact ? options.mask!(this[BINDINGS]) : this[BINDINGS];
    child[BINDINGS] = addBindings(inherited, bindings, options);
    if (given?.customLevels) addLevels(child, given.customLevels);
    if (given?.level) child[THRESHOLD] = readLevel(child.levels, given.level);
    this.onChild?.(child as unknown as PinoAdapter);
    return child;
  }

  flush(callback?: (error?: Error) => void): void {
    void Promise.resolve(sessionOf()?.flush()).then(() => callback?.());
  }
}

const { on, off } = addEvents(Adapter.prototype);
Object.assign(Adapter.prototype, { addListener: on, removeListener: off });
Object.setPrototypeOf(Adapter.prototype, pinoSymbols);

/**
 * `logger` for a library that asks for a pino logger. `info` writes at its level, `trace` at `debug`,
 * and `fatal` at `error`.
 *
 * @example
 * const app = Fastify({ loggerInstance: asPino(log.get("http")) });
 */
export function asPino(logger: ScopedLogger): PinoAdapter {
  ensureCallable("asPino", logger);
  return new Adapter(...unscope(logger)) as unknown as PinoAdapter;
}
