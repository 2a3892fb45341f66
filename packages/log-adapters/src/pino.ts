import type { Fields, Logger, ScopedLogger } from "@emitlog/log";
import { emitLog, mergeFields, sessionOf, wouldBeHeard } from "@emitlog/log/internal";
import {
  createMask,
  ensureCallable,
  type Serializers,
  unfiltered,
  unscope,
} from "@emitlog/log/internal/adapters";
import { type CallOptions, prepareFields, toTokens } from "./pino-arguments.ts";

type Label = "trace" | "debug" | "info" | "warn" | "error" | "fatal";

/** Options of a pino logger's `child`. */
export interface PinoChildOptions {
  /** The least severe level that it writes, in place of the writer's filter. */
  level?: string;
  serializers?: Serializers;
  msgPrefix?: string;
  /** Rules as the writer's `redact` takes them, which apply beside those. A masked value is always `[redacted]`. */
  redact?: readonly string[] | { paths: readonly string[]; censor?: unknown; remove?: boolean };
}

/** What libraries use of a pino logger. */
export interface PinoLogger extends Record<Label | "silent", (...args: unknown[]) => void> {
  /** The least severe level that is written. Assign to decide that in place of the writer's filter. */
  level: string;
  readonly levels: { values: Record<string, number>; labels: Record<number, string> };
  readonly msgPrefix: string | undefined;
  isLevelEnabled(level: string): boolean;
  bindings(): Fields;
  child(bindings: object, options?: PinoChildOptions): PinoLogger;
  flush(callback?: (error?: Error) => void): void;
}

const VALUES: Record<string, number> = {
  trace: 10,
  debug: 20,
  info: 30,
  warn: 40,
  error: 50,
  fatal: 60,
};
const LEVELS = {
  values: VALUES,
  labels: Object.fromEntries(Object.entries(VALUES).map(([label, value]) => [value, label])),
};

/** A child's options: its parent's, and those that it was `given`. */
function extendOptions(parent: CallOptions, given: PinoChildOptions): CallOptions {
  let { serializers, msgPrefix, mask } = parent;
  // Those of a Fastify route are inherited properties.
  for (const key in given.serializers) {
    if (serializers?.[key] !== given.serializers[key])
      serializers = { ...serializers, [key]: given.serializers[key] };
  }
  if (given.msgPrefix) msgPrefix = (msgPrefix ?? "") + given.msgPrefix;
  if (given.redact) {
    const own = createMask((given.redact as { paths?: unknown }).paths ?? given.redact);
    mask = parent.mask ? (value) => own(parent.mask!(value)) : own;
  }
  return { serializers, msgPrefix, mask };
}

class Adapter implements PinoLogger {
  readonly #logger: Logger;
  readonly #bindings: Fields | undefined;
  readonly #options: CallOptions;
  /** Unset, the writer's filter decides. */
  #threshold: number | undefined = undefined;

  constructor(logger: Logger, bindings: Fields | undefined, options: CallOptions) {
    this.#logger = logger;
    this.#bindings = bindings;
    this.#options = options;
  }

  get msgPrefix(): string | undefined {
    return this.#options.msgPrefix;
  }

  get levels(): PinoLogger["levels"] {
    return LEVELS;
  }

  get level(): string {
    // `trace` and `debug` are shown together, and the second is the usual name.
    const labels = Object.keys(VALUES).slice(this.#threshold ? 0 : 1);
    return labels.find((label) => this.isLevelEnabled(label)) ?? "silent";
  }

  set level(level: string) {
    const label = String(level).toLowerCase();
    if (label !== "silent" && !Object.hasOwn(VALUES, label))
      throw new TypeError(
        `Invalid level ${JSON.stringify(level)}: expected one of ${Object.keys(VALUES).join(", ")}, silent`,
      );
    this.#threshold = VALUES[label] ?? Infinity;
  }

  trace(...args: unknown[]): void {
    this.#write(10, args);
  }

  debug(...args: unknown[]): void {
    this.#write(20, args);
  }

  info(...args: unknown[]): void {
    this.#write(30, args);
  }

  warn(...args: unknown[]): void {
    this.#write(40, args);
  }

  error(...args: unknown[]): void {
    this.#write(50, args);
  }

  fatal(...args: unknown[]): void {
    this.#write(60, args);
  }

  silent(): void {}

  isLevelEnabled(level: string): boolean {
    if (!Object.hasOwn(VALUES, level)) return false;
    return this.#threshold
      ? VALUES[level]! >= this.#threshold
      : this.#loggerAt(VALUES[level]!).isEnabled;
  }

  bindings(): Fields {
    return { ...this.#bindings };
  }

  child(bindings: object, given?: PinoChildOptions): PinoLogger {
    const options = given ? extendOptions(this.#options, given) : this.#options;
    const own = prepareFields(mergeFields(undefined, bindings), options);
    const inherited = given?.redact ? options.mask!(this.#bindings) : this.#bindings;
    const child = new Adapter(this.#logger, inherited ? mergeFields(inherited, own) : own, options);
    child.#threshold = this.#threshold;
    if (given?.level) child.level = given.level;
    return child;
  }

  flush(callback?: (error?: Error) => void): void {
    void Promise.resolve(sessionOf()?.flush()).then(() => callback?.());
  }

  #loggerAt(value: number): Logger {
    const logger = this.#logger;
    return value === 30
      ? logger
      : value < 30
        ? logger.debug
        : value === 40
          ? logger.warning
          : logger.error;
  }

  #write(value: number, args: unknown[]): void {
    const threshold = this.#threshold;
    if (threshold && value < threshold) return;
    const logger = this.#loggerAt(value);
    if (!threshold && !wouldBeHeard(logger)) return;
    const tokens = toTokens(args, this.#options);
    const shown = threshold && !logger.isEnabled ? unfiltered(logger) : logger;
    emitLog(shown, this.#bindings, ...tokens);
  }
}

/**
 * `logger` for a library that asks for a pino logger. `info` writes at its level, `trace` at `debug`,
 * and `fatal` at `error`.
 *
 * @example
 * const app = Fastify({ loggerInstance: asPino(log.get("http").notice) });
 */
export function asPino(logger: ScopedLogger): PinoLogger {
  ensureCallable("asPino", logger);
  return new Adapter(...unscope(logger), {});
}
