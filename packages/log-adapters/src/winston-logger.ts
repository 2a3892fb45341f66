import type { Fields, Logger } from "@emitlog/log";
import {
  addEvents,
  atLevel,
  emitLog,
  isFunction,
  isObject,
  mergeFields,
  now,
  readProperty,
  sessionOf,
  wouldBeHeard,
} from "@emitlog/log/internal";
import { createLevelFinder, eventLogger } from "./pino-levels.ts";
import { fromInfo, fromMessage } from "./winston-arguments.ts";
import type { WinstonAdapter, WinstonLevel, WinstonProfiler } from "./winston-types.ts";

const LEVELS: Record<WinstonLevel, number> = {
  error: 0,
  warn: 1,
  info: 2,
  http: 3,
  verbose: 4,
  debug: 5,
  silly: 6,
};
const NAMES = Object.keys(LEVELS) as WinstonLevel[];
/** By winston's number, pino's, by which the adapters find our loggers. */
const PINO_VALUES = [50, 40, 30, 30, 20, 20, 20];

const MOVED = "add remove clear configure pipe unpipe query stream".split(" ");

const rankOf = (level: unknown): number => NAMES.indexOf(level as WinstonLevel);

// The state is under symbols and not private, so that a child can inherit it.
const LOGGER_AT = Symbol("loggerAt");
const BINDINGS = Symbol("bindings");
const THRESHOLD = Symbol("threshold");

/** `args` are those of a level's method. */
function write(adapter: Adapter, level: unknown, args: unknown[]): void {
  const isKnown = rankOf(level) >= 0;
  const [rank, threshold] = [isKnown ? rankOf(level) : LEVELS.info, adapter[THRESHOLD]];
  if (adapter.silent || rank > (threshold ?? Infinity)) return;
  const logger = adapter[LOGGER_AT](rank);
  if (threshold === undefined && !wouldBeHeard(logger)) return;
  const meta = adapter.defaultMeta ?? undefined;
  const tokens =
    args.length > 1
      ? fromMessage(args[0], args.slice(1), meta)
      : fromInfo(args.length ? args[0] : "", meta);
  if (!isKnown) tokens.push({ level });
  const passesFilter = threshold !== undefined && !logger.isEnabled;
  emitLog(eventLogger(logger, PINO_VALUES[rank]!, passesFilter), adapter[BINDINGS], ...tokens);
}

/** As in winston, a child has its parent as its prototype. */
class Adapter {
  [LOGGER_AT]: (rank: number) => Logger;
  [BINDINGS]: Fields | undefined;
  /** The highest level number that is written. While it is unset, the writer's filter decides. */
  [THRESHOLD]: number | undefined = undefined;
  readonly levels = LEVELS;
  readonly transports = Object.freeze([]);
  readonly profilers = new Map<string, number>();
  silent = false;
  defaultMeta: object | null = null;
  declare emit: (event: string) => void;

  constructor(logger: Logger, bindings: Fields | undefined) {
    const findLogger = createLevelFinder(logger);
    this[LOGGER_AT] = (rank) =>
      rank === LEVELS.http ? atLevel(logger, "info") : findLogger(PINO_VALUES[rank]!);
    this[BINDINGS] = bindings;
    // Children share the listeners, and programs pass a level's method on without its logger.
    addEvents(this);
    for (const level of NAMES) {
      const root = this as Adapter;
      (this as unknown as Fields)[level] = function (this: unknown, ...args: unknown[]): Adapter {
        const adapter = this instanceof Adapter ? this : root;
        write(adapter, level, args);
        return adapter;
      };
    }
  }

  get level(): string {
    const shown = (["debug", "info", "warn"] as const).find((level) => this.isLevelEnabled(level));
    return NAMES[this[THRESHOLD]!] ?? shown ?? "error";
  }

  set level(level: string) {
    if (rankOf(level) < 0)
      throw new TypeError(
        `Invalid level ${JSON.stringify(level)}: expected one of ${NAMES.join(", ")}`,
      );
    this[THRESHOLD] = rankOf(level);
  }

  isLevelEnabled(level: string): boolean {
    const [rank, threshold] = [rankOf(level), this[THRESHOLD]];
    return (
      rank >= 0 && (threshold === undefined ? this[LOGGER_AT](rank).isEnabled : rank <= threshold)
    );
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
      done: (info) =>
        this.write({
          level: "info",
          ...mergeFields(undefined, isObject(info) ? info : {}),
          durationMs: now() - start,
        }),
    };
  }

  profile(id: string | number, meta?: object): this {
    const start = this.profilers.get(`${id}`);
    if (start === undefined) this.profilers.set(`${id}`, now());
    else {
      this.profilers.delete(`${id}`);
      this.write({
        level: "info",
        message: id,
        ...mergeFields(undefined, isObject(meta) ? meta : {}),
        durationMs: now() - start,
      });
    }
    return this;
  }

  end(...args: unknown[]): this {
    if (isObject(args[0])) this.write(args[0]);
    void Promise.resolve(sessionOf()?.flush()).then(() => {
      (args.find(isFunction) as (() => void) | undefined)?.();
      this.emit("finish");
    });
    return this;
  }

  close(): this {
    void sessionOf()?.flush();
    this.emit("close");
    return this;
  }
}

const refuse = (name: string, advice: string) => (): never => {
  throw new TypeError(`asWinston has no ${name}, as that belongs to the writer: ${advice}`);
};

const members = Adapter.prototype as unknown as Fields;
for (const level of NAMES) {
  members[`is${level[0]!.toUpperCase()}${level.slice(1)}Enabled`] = function (
    this: Adapter,
  ): boolean {
    return this.isLevelEnabled(level);
  };
}
for (const name of MOVED)
  members[name] = refuse(
    `${name}()`,
    "give logNode the options format and outputs. toWinston(transport) is an output",
  );
for (const name of ["exceptions", "rejections"])
  members[name] = { handle: refuse(`${name}.handle()`, 'give logNode collect: ["crashes"]') };

export const createAdapter = (logger: Logger, bindings: Fields | undefined): WinstonAdapter =>
  new Adapter(logger, bindings) as unknown as WinstonAdapter;
