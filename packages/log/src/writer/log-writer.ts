import type { Env } from "../common/environment.ts";
import { isFunction, isObject } from "../common/kinds.ts";
import type { FilterOptions, OutputItem, PinoRedact, WriterOptions } from "../common/options.ts";
import { levelSymbols, shortenNamespace } from "../formats/text/prefixes.ts";
import type { TimestampResolver } from "../formats/text/timestamps.ts";
import { overridable } from "../logger/enabled.ts";
import type { Level } from "../logger/levels.ts";
import type { LogEvent, Logger } from "../logger/types.ts";
import type { Host, Platform } from "./engine/platform.ts";
import { NOT_IMPLEMENTED, type SubclassAdapter, type Writer } from "./engine/subclasses.ts";
import { SESSION, sessionOf } from "./running-writer.ts";
import { Session } from "./session.ts";

const ownSession = (writer: LogWriter): Session => sessionOf(writer) as Session;

const adapterOf = (writer: LogWriter): SubclassAdapter => ownSession(writer).engine.subclasses;

/** The constructor's work, apart from it so that a subclass written without `class` can run it. */
export function startWriter(
  writer: LogWriter,
  env: Env,
  options?: WriterOptions<unknown>,
  createPlatform?: (host: Host) => Platform,
): void {
  if (!isObject(env)) throw new TypeError("A log writer needs an object of environment variables");
  if (!isObject(options)) options = {};
  const session = new Session(writer, baseMethods, env, options, createPlatform);
  Object.defineProperty(writer, SESSION, { value: session });
  session.start();
}

/**
 * The base of every writer. Constructing one makes it the master writer, which filters all loggers
 * and gets their events.
 *
 * @example
 * class PrintWriter extends LogWriter {
 *   writeMessage(event: LogEvent) {
 *     console.log(event.message);
 *   }
 * }
 * new PrintWriter(process.env);
 */
export class LogWriter<Line = never> {
  /** What starts a text line, by level. */
  static levelPrefixes: Partial<Record<Level, string>> = levelSymbols;

  /** The namespace as a text line shows it. It is called without `this`. */
  static resolveNamespaceMessagePrefix: (logger: Logger) => string | null = shortenNamespace;

  /** Set when text lines have a timestamp. */
  declare timestampResolver?: TimestampResolver;

  /** `platform` is for emitlog's own writers, and may change in any release. */
  constructor(
    env: Env,
    options?: WriterOptions<never, string, never, PinoRedact>,
    platform?: object,
  ) {
    startWriter(
      this,
      env,
      options as WriterOptions,
      isFunction(platform) ? (platform as () => Platform) : undefined,
    );
  }

  /** Whether the logger's events are written. */
  isLoggerEnabled(logger: Logger): boolean {
    return logger.isEnabled;
  }

  /** Prepares a level's root logger, from which that level's namespaces inherit. */
  setupLevelLogger(logger: Logger): void {
    this.setupLevelMessagePrefix(logger);
    const { resolveNamespaceMessagePrefix } = this.constructor as typeof LogWriter;
    Object.defineProperties(
      logger,
      overridable("namespaceMessagePrefix", function (this: Logger) {
        return resolveNamespaceMessagePrefix(this);
      }),
    );
  }

  /** Sets the root logger's `levelMessagePrefix`. */
  setupLevelMessagePrefix(logger: Logger): void {
    logger.levelMessagePrefix = (this.constructor as typeof LogWriter).levelPrefixes[logger.level];
  }

  /** Sets `event.messageTimestamp` and `event.messageContent`. */
  resolveMessageTokens(event: LogEvent): void {
    this.resolveMessageTimestamp(event);
    this.resolveMessageContent(event);
  }

  /** Sets `event.messageTimestamp`, if timestamps are on. */
  resolveMessageTimestamp(event: LogEvent): void {
    adapterOf(this).resolveMessageTimestamp(event);
  }

  /** Sets `event.messageContent` from `event.messageTokens`. */
  resolveMessageContent(event: LogEvent): void {
    adapterOf(this).resolveMessageContent(event);
  }

  /** Joins the timestamp, the prefixes, the content and the bound fields into `event.message`. */
  resolveMessage(event: LogEvent): void {
    adapterOf(this).resolveMessage(event);
  }

  /** Delivers `event.message`. Override it, or give the `outputs` option. */
  writeMessage(event: LogEvent): unknown {
    const { platform, engine } = ownSession(this);
    if (!engine.outputs.all.length && !platform) throw new Error(NOT_IMPLEMENTED);
    return engine.subclasses.writeMessage(event);
  }

  /**
   * Refilters every logger at once. What is not given stays as it is.
   *
   * @example
   * writer.configure({ debug: "db" });
   */
  configure<GivenLevel extends string = never>(options: FilterOptions<GivenLevel>): void {
    ownSession(this).configure(options as object);
  }

  /**
   * Adds an output, which gets the calls from now on. The result removes it, and resolves once it has
   * delivered what it holds and is closed.
   *
   * @example
   * const remove = writer.addOutput({ destination: `jobs/${id}.log`, namespaces: "job" });
   * await remove();
   */
  addOutput(output: OutputItem<Line>): () => Promise<void> {
    return ownSession(this).addOutput(output);
  }

  /** Resolves once every output has delivered what it holds. The writer stays usable. */
  flush(): Promise<void> {
    return ownSession(this).flushOutputs();
  }

  /** Unregisters at once, so that another writer can start, and resolves once all is flushed. */
  close(): Promise<void> {
    return ownSession(this).close();
  }
}

const copyMethods = ({ prototype }: typeof LogWriter): Writer =>
  Object.create(Object.prototype, Object.getOwnPropertyDescriptors(prototype)) as Writer;

/** A copy, so that a method that is replaced on the prototype counts as overridden too. */
const baseMethods = /* @__PURE__ */ copyMethods(LogWriter);
