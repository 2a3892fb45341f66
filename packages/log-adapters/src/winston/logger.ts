import type { Fields, Level, Logger } from "@emitlog/log";
import {
  addEvents,
  atLevel,
  emitLog,
  isFunction,
  isObject,
  levels as ourLevels,
  mergeFields,
  now,
  parseFlag,
  PINO_LEVELS,
  readOption,
  readProperty,
  sessionOf,
  wouldBeHeard,
} from "@emitlog/log/internal";
import {
  eventLogger,
  FOR_TRANSPORTS,
  isDisabled,
  PASSES_FILTER,
  SAYS_LEVEL_NAME,
} from "../event-logger.ts";
import { checkOptions, parseLevels, warn } from "../options.ts";
import type { Transport } from "./added-transport.ts";
import { fromInfo, fromMessage } from "./arguments.ts";
import { LevelTable, type NamedLevel, NPM_LEVELS } from "./levels.ts";
import { hasAnyTransport, Transports } from "./transports.ts";
import type { WinstonAdapter, WinstonOptions, WinstonProfiler } from "./types.ts";

const MOVED = "configure pipe unpipe query stream".split(" ");

// The state is under symbols, since a child could not inherit private fields.
const TABLE = Symbol("table");
const LOGGER_AT = Symbol("loggerAt");
const BINDINGS = Symbol("bindings");
const THRESHOLD = Symbol("threshold");
const TRANSPORTS = Symbol("transports");
const SAYS_NAMES = Symbol("saysNames");

/** What a call writes at if it names no level that we know. */
const unknownLevel = (table: LevelTable): NamedLevel => table.get("info")!;

function isShown(adapter: Adapter, level: NamedLevel): boolean {
  const threshold = adapter[THRESHOLD];
  // An automatic mock may keep the getter for `level`, and replace the functions behind it.
  return threshold ? level.rank <= threshold.rank : adapter[LOGGER_AT](level)?.isEnabled;
}

/** `args` are those of a level's method. */
function write(adapter: Adapter, name: unknown, args: unknown[]): void {
  if (adapter.silent) return;
  const known = adapter[TABLE].get(name);
  const level = known ?? unknownLevel(adapter[TABLE]);
  const threshold = adapter[THRESHOLD];
  let flags = adapter[SAYS_NAMES] ? SAYS_LEVEL_NAME : 0;
  if (adapter[TRANSPORTS].askFor(level.rank) && !isShown(adapter, level)) {
    if (isDisabled(adapter[LOGGER_AT](level))) return;
    flags |= FOR_TRANSPORTS;
  } else if (threshold ? level.rank > threshold.rank : !wouldBeHeard(adapter[LOGGER_AT](level)))
    return;
  const logger = adapter[LOGGER_AT](level);
  if (threshold && !logger.isEnabled) flags |= PASSES_FILTER;
  if (adapter[TRANSPORTS].haveEnded)
    warn("asWinston: A line was logged after end(), so the logger's transports did not get it");
  const meta = adapter.defaultMeta ?? undefined;
  const tokens =
    args.length > 1
      ? fromMessage(args[0], args.slice(1), meta)
      : fromInfo(args.length ? args[0] : "", meta);
  if (!known) tokens.push({ level: name });
  const value = PINO_LEVELS[ourLevels.indexOf(level.ours)]!;
  const levelName = adapter[SAYS_NAMES] || hasAnyTransport() ? level.name : undefined;
  emitLog(eventLogger(logger, value, flags, levelName), adapter[BINDINGS], ...tokens);
}

/** Makes the function that gives our logger for a level. `logger` is the one for `info`. */
function createLoggerFinder(logger: Logger): (level: NamedLevel) => Logger {
  const found: Partial<Record<Level, Logger>> = {};
  return ({ name, ours }) => (name === "info" ? logger : (found[ours] ??= atLevel(logger, ours)));
}

/** Programs pass a level's method on without its logger, so each falls back on `root`. */
function addMethods(root: Adapter, name: string): void {
  const members = root as unknown as Fields;
  const ownerOf = (self: unknown): Adapter => (self instanceof Adapter ? self : root);
  if (name in root && !MOVED.includes(name))
    return warn(
      `asWinston: The level "${name}" gets no method, as a logger has a member of that name. Use log("${name}", …)`,
    );
  members[name] = function (this: unknown, ...args: unknown[]): Adapter {
    write(ownerOf(this), name, args);
    return ownerOf(this);
  };
  members[`is${name.charAt(0).toUpperCase()}${name.slice(1)}Enabled`] ??= function (
    this: unknown,
  ): boolean {
    return ownerOf(this).isLevelEnabled(name);
  };
}

/** What `startTimer` and `profile` log. The program's `meta` wins over `defaults`, but not over the duration. */
const timedInfo = (start: number, meta: unknown, defaults?: Fields): Fields => ({
  level: "info",
  ...defaults,
  ...mergeFields(undefined, isObject(meta) ? meta : {}),
  durationMs: now() - start,
});

/** As in winston, a child has its parent as its prototype. */
class Adapter {
  [TABLE]: LevelTable;
  [LOGGER_AT]: (level: NamedLevel) => Logger;
  [BINDINGS]: Fields | undefined;
  /** The least severe level that is written. While it is unset, the writer's filter decides. */
  [THRESHOLD]: NamedLevel | undefined = undefined;
  [TRANSPORTS]: Transports;
  [SAYS_NAMES] = false;
  readonly profilers = new Map<string, number>();
  silent = false;
  defaultMeta: object | null = null;
  declare emit: (event: string) => void;

  constructor(
    logger: Logger,
    bindings: Fields | undefined,
    readonly levels: Record<string, number>,
  ) {
    this[TABLE] = new LevelTable(levels);
    this[LOGGER_AT] = createLoggerFinder(logger);
    this[BINDINGS] = bindings;
    // Children share the listeners.
    addEvents(this);
    this[TRANSPORTS] = new Transports({
      logger: this,
      namespace: logger.namespace,
      table: this[TABLE],
      getThreshold: () => this[THRESHOLD],
    });
    for (const name of Object.keys(levels)) addMethods(this, name);
  }

  get level(): string {
    const levels = [...this[TABLE].likes].reverse();
    return (this[THRESHOLD] ?? levels.find((level) => isShown(this, level)) ?? levels.at(-1)!).name;
  }

  set level(name: string | undefined) {
    const level = this[TABLE].get(name);
    if (name && !level)
      throw new TypeError(
        `Invalid level ${JSON.stringify(name)}: expected one of ${Object.keys(this.levels).join(", ")}`,
      );
    this[THRESHOLD] = level;
  }

  get transports(): Transport[] {
    return this[TRANSPORTS].list();
  }

  /** Programs' tests assign a list of their own. */
  set transports(value: Transport[]) {
    Object.defineProperty(this, "transports", { value, writable: true, configurable: true });
  }

  isLevelEnabled(name: string): boolean {
    const level = this[TABLE].get(name);
    return !!level && (isShown(this, level) || this[TRANSPORTS].askFor(level.rank));
  }

  add(transport: Transport): this {
    this[TRANSPORTS].add(transport);
    return this;
  }

  remove(transport: Transport): this {
    this[TRANSPORTS].remove(transport);
    return this;
  }

  clear(): this {
    void this[TRANSPORTS].clear(false);
    return this;
  }

  log(level: unknown, ...args: unknown[]): this {
    if (isObject(level)) this.write(level);
    else write(this, level, args);
    return this;
  }

  write(info: object): boolean {
    write(this, readProperty(info, "level"), [info]);
    return true;
  }

  child(meta: object): Adapter {
    const child = Object.create(this) as Adapter;
    child[BINDINGS] = mergeFields(this[BINDINGS], meta ?? {});
    return child;
  }

  startTimer(): WinstonProfiler {
    const start = now();
    return {
      logger: this as unknown as WinstonAdapter,
      start,
      done: (info) => this.write(timedInfo(start, info)),
    };
  }

  profile(id: string | number, meta?: object): this {
    const start = this.profilers.get(`${id}`);
    if (start === undefined) this.profilers.set(`${id}`, now());
    else {
      this.profilers.delete(`${id}`);
      this.write(timedInfo(start, meta, { message: id }));
    }
    return this;
  }

  end(...args: unknown[]): this {
    if (isObject(args[0])) this.write(args[0]);
    void Promise.all([this[TRANSPORTS].clear(true), sessionOf()?.flush()]).then(() => {
      (args.find(isFunction) as (() => void) | undefined)?.();
      this.emit("finish");
    });
    return this;
  }

  close(): this {
    this.clear();
    void sessionOf()?.flush();
    this.emit("close");
    return this;
  }
}

const refuse = (name: string, advice: string) => (): never => {
  throw new TypeError(`asWinston has no ${name}, as that belongs to the writer: ${advice}`);
};

const members = Adapter.prototype as unknown as Fields;
for (const name of MOVED)
  members[name] = refuse(
    `${name}()`,
    "give logNode the options format and outputs. toWinston(transport) is an output",
  );
for (const name of ["exceptions", "rejections"])
  members[name] = { handle: refuse(`${name}.handle()`, 'give logNode collect: ["crashes"]') };

const KNOWN_OPTIONS: Record<keyof WinstonOptions, true> = {
  levels: true,
  ownLevelNames: true,
  level: true,
  defaultMeta: true,
  silent: true,
};

export function createAdapter(
  logger: Logger,
  bindings: Fields | undefined,
  given: WinstonOptions | undefined,
): WinstonAdapter {
  const options = checkOptions("asWinston", given, KNOWN_OPTIONS);
  const levels = readOption("levels", options.levels, parseLevels) ?? NPM_LEVELS;
  if (!Object.keys(levels).length) throw new TypeError("Invalid levels option: it has no level");
  const adapter = new Adapter(logger, bindings, levels);
  adapter[SAYS_NAMES] = !!readOption("ownLevelNames", options.ownLevelNames, parseFlag);
  adapter.level = options.level;
  adapter.defaultMeta = options.defaultMeta ?? null;
  adapter.silent = !!options.silent;
  return adapter as unknown as WinstonAdapter;
}
