import type { Level, Logger } from "@emitlog/log";
import { paint, sessionOf } from "@emitlog/log/internal";
import { type Host, type KnownOptions, LogWriter } from "@emitlog/log/internal/writer";
import type { PinoRedact } from "@emitlog/log/types";
import { NODE_OPTIONS } from "../common/option-table.ts";
import type { NodeLineOutput, NodeWriterOptions } from "../common/options.ts";
import { getColorLevel, getLevelPrefixes, resolveNamespacePrefix } from "./palette.ts";
import { NodePlatform } from "./platform.ts";

/** The master writer for Node.js, Bun and Deno. Extend it to change how text lines look. */
export class NodeLogWriter extends LogWriter<NodeLineOutput> {
  static override resolveNamespaceMessagePrefix: (logger: Logger) => string | null =
    resolveNamespacePrefix;

  // The prefixes are a getter, because they depend on the destination's colours, which are known only once a writer starts.
  static override get levelPrefixes(): Partial<Record<Level, string>> {
    return getLevelPrefixes();
  }

  static override set levelPrefixes(value: Partial<Record<Level, string>>) {
    Object.defineProperty(this, "levelPrefixes", { value, writable: true, enumerable: true });
  }

  constructor(options?: NodeWriterOptions<string, never, never, PinoRedact>) {
    const given: NodeWriterOptions = Object(options);
    const env = given.env ?? process.env;
    const optionNames = KNOWN_OPTIONS.get(new.target);
    super(env, given as object, (host: Host) =>
      Object.assign(new NodePlatform(host, env, given), { optionNames }),
    );
  }

  override setupLevelLogger(logger: Logger): void {
    super.setupLevelLogger(logger);
    if (getColorLevel()) this.setupLevelMessageDecorator(logger);
  }

  /** Sets a root logger's `messageContentDecorator`. It is called only where there is colour. */
  setupLevelMessageDecorator(logger: Logger): void {
    const color = (["red", "yellow"] as const)[logger.levelIndex];
    if (color) logger.messageContentDecorator = (text) => paint(color, text);
  }

  /**
   * Opens the log files again, after something has renamed them.
   *
   * @example
   * process.on("SIGHUP", () => writer.reopen());
   */
  reopen(): void {
    (sessionOf(this)!.platform as NodePlatform).reopen();
  }
}

/** By class, the options that its writers know. A program's own subclass may have any. */
export const KNOWN_OPTIONS: Map<object, KnownOptions> = new Map([[NodeLogWriter, NODE_OPTIONS]]);
