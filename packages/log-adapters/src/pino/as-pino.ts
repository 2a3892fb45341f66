import type { Fields, Logger, ScopedLogger } from "@emitlog/log";
import {
  addEvents,
  emitLog,
  isHttpLevel,
  mergeFields,
  parseFlag,
  readOption,
  sessionOf,
  showsHttp,
  UNREADABLE,
  wouldBeHeard,
} from "@emitlog/log/internal";
import {
  inheritSerialized,
  listPinoLevels,
  type Serializers,
  unscope,
} from "@emitlog/log/internal/adapters";
import {
  eventLogger,
  HAS_PINO_NAME,
  isDisabled,
  PASSES_FILTER,
  SAYS_LEVEL_NAME,
} from "../event-logger.ts";
import { checkOptions, ensureCallable, parseLevels, warn } from "../options.ts";
import { type CallOptions, extendOptions, prepareFields, toTokens } from "./arguments.ts";
import { createLevelFinder, type PinoLevels, readLevel } from "./levels.ts";
import type { PinoAdapter, PinoAdapterWith, PinoChildOptions, PinoOptions } from "./types.ts";

// The state is under symbols, since private fields would fail on a proxy of a logger or on an object that
// inherits from one.
const LOGGER_AT = Symbol("loggerAt");
const BINDINGS = Symbol("bindings");
const OPTIONS = Symbol("options");
const THRESHOLD = Symbol("threshold");
const SAYS_NAMES = Symbol("saysNames");
const SERIALIZERS = Symbol.for("pino.serializers");

const STANDARD_LEVELS = listPinoLevels();

function write(adapter: Adapter, value: number, args: unknown[]): void {
  const threshold = adapter[THRESHOLD];
  if (threshold !== undefined && value < threshold) return;
  const logger = adapter[LOGGER_AT](value);
  const isAskedFor = threshold !== undefined || (isHttpLevel(value) && showsHttp(logger));
  if (!isAskedFor && !wouldBeHeard(logger)) return;
  const tokens = toTokens(args, adapter[OPTIONS]);
  const bindings = adapter[BINDINGS];
  const levelName = adapter[SAYS_NAMES] ? adapter.levels.labels[value] : undefined;
  const flags =
    (isAskedFor && !logger.isEnabled ? PASSES_FILTER : 0) |
    (typeof bindings?.name === "string" ? HAS_PINO_NAME : 0) |
    (levelName ? SAYS_LEVEL_NAME : 0);
  emitLog(eventLogger(logger, value, flags, levelName), bindings, ...tokens);
}

/** Whether the writer's filter shows that level. */
function isShown(adapter: Adapter, value: number): boolean {
  const logger = adapter[LOGGER_AT](value);
  // An automatic mock may keep the getter for `level`, and replace the functions behind it.
  if (!logger) return false;
  return logger.isEnabled || (isHttpLevel(value) && showsHttp(logger) && !isDisabled(logger));
}

function addBindings(inherited: Fields | undefined, added: object, options: CallOptions): Fields {
  const own = prepareFields(mergeFields(undefined, added), options);
  return inherited ? inheritSerialized(mergeFields(inherited, own), inherited, own) : own;
}

function addLevels(adapter: Adapter, added: Record<string, number>): void {
  adapter.levels = listPinoLevels({ ...adapter.levels.values, ...added });
  for (const [label, value] of Object.entries(added)) {
    (adapter as unknown as Fields)[label] = function (this: Adapter, ...args: unknown[]): void {
      write(this, value, args);
    };
  }
}

function applyOptions(adapter: Adapter, given: PinoChildOptions): void {
  adapter[OPTIONS] = extendOptions(adapter[OPTIONS], given);
  if (given.redact) adapter[BINDINGS] = adapter[OPTIONS].mask!(adapter[BINDINGS]);
  if (given.customLevels) addLevels(adapter, given.customLevels);
  if (given.level) adapter[THRESHOLD] = readLevel(adapter.levels, given.level);
}

/** As in pino, a child has its parent as its prototype, and so follows its level and its wrappers. */
class Adapter {
  [LOGGER_AT]: (value: number) => Logger;
  [BINDINGS]: Fields | undefined;
  [OPTIONS]: CallOptions = {};
  /** The least level number that is written. While it is unset, the writer's filter decides. */
  [THRESHOLD]: number | undefined = undefined;
  [SAYS_NAMES] = false;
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
    if (this[THRESHOLD] !== undefined) return this[THRESHOLD];
    const { values } = this.levels;
    const between =
      this.levels === STANDARD_LEVELS ? [] : Object.values(values).filter(isHttpLevel).sort();
    // `trace` and `debug` are shown together, and the second is the usual name.
    return [20, ...between, 30, 40, 50].find((value) => isShown(this, value)) ?? Infinity;
  }

  get level(): string {
    return this.levels.labels[this.levelVal] ?? "silent";
  }

  set level(level: string | number) {
    const lastLevel = this.level;
    const lastValue = this.levelVal;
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
    const value = this.levels.values[level]!;
    const threshold = this[THRESHOLD];
    return threshold === undefined ? isShown(this, value) : value >= threshold;
  }

  bindings(): Fields {
    return { ...this[BINDINGS] };
  }

  setBindings(bindings: object): void {
    this[BINDINGS] = addBindings(this[BINDINGS], bindings, this[OPTIONS]);
  }

  child(bindings: object, given?: PinoChildOptions): Adapter {
    const child = Object.create(this) as Adapter;
    if (given) applyOptions(child, given);
    // Libraries pass their own options along, so we do not warn of unknown ones. pino would act on this one,
    // though.
    if ((given as Fields | undefined)?.formatters)
      warn('asPino: A child\'s option "formatters" is ignored. Give the writer a transform');
    child[BINDINGS] = addBindings(child[BINDINGS], bindings, child[OPTIONS]);
    this.onChild?.(child as unknown as PinoAdapter);
    return child;
  }

  flush(callback?: (error?: Error) => void): void {
    void Promise.resolve(sessionOf()?.flush()).then(() => callback?.());
  }
}

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(UNREADABLE);
  }
}

/** Libraries read a pino logger's insides under symbols that only pino has, so we go by their descriptions. */
const SYMBOL_READERS = new Map<unknown, (logger: PinoAdapter) => unknown>([
  ["pino.stringify", () => stringify],
  ["pino.chindings", (logger) => stringify(logger.bindings()).slice(1, -1).replace(/^./s, ",$&")],
  ["pino.levelVal", (logger) => logger.levelVal],
  ["pino.messageKey", () => "msg"],
  ["pino.errorKey", () => "err"],
]);

/** Answers the reads of those symbols. It is last in the chain of prototypes, so it slows no other read. */
const pinoSymbols: object = new Proxy(
  {},
  {
    get(target, key, receiver: PinoAdapter): unknown {
      const read = typeof key === "symbol" && SYMBOL_READERS.get(key.description);
      return read ? read(receiver) : Reflect.get(target, key, receiver);
    },
  },
);

const { on, off } = addEvents(Adapter.prototype);
Object.assign(Adapter.prototype, { addListener: on, removeListener: off });
Object.setPrototypeOf(Adapter.prototype, pinoSymbols);

const KNOWN_OPTIONS: Record<keyof PinoOptions, true> = {
  customLevels: true,
  ownLevelNames: true,
  level: true,
  serializers: true,
  msgPrefix: true,
  redact: true,
};

/**
 * `logger` with the calls of a pino logger that has these options.
 *
 * @example
 * export const logger = asPino(log.get("shop"), { customLevels: { audit: 35 } });
 */
export function asPino<CustomLevel extends string = never>(
  logger: ScopedLogger,
  options: PinoOptions<CustomLevel> | undefined,
): PinoAdapterWith<CustomLevel>;
/**
 * `logger` for a library that asks for a pino logger. `info` writes at its level, `trace` at `debug`,
 * and `fatal` at `error`.
 *
 * @example
 * const app = Fastify({ loggerInstance: asPino(log.get("http")) });
 */
export function asPino(logger: ScopedLogger): PinoAdapter;
export function asPino(logger: ScopedLogger, given?: PinoOptions): PinoAdapter {
  ensureCallable("asPino", logger);
  const options = checkOptions("asPino", given, KNOWN_OPTIONS);
  const adapter = new Adapter(...unscope(logger));
  const taken = Object.keys(
    readOption("customLevels", options.customLevels, parseLevels) ?? {},
  ).find((name) => name in adapter && !Object.hasOwn(STANDARD_LEVELS.values, name));
  if (taken)
    throw new TypeError(`Invalid customLevels option: a logger has a member called ${taken}`);
  adapter[SAYS_NAMES] = !!readOption("ownLevelNames", options.ownLevelNames, parseFlag);
  applyOptions(adapter, options);
  return adapter as unknown as PinoAdapter;
}
