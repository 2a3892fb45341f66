import type { LogEvent, Logger } from "@emitlog/log";
import { ERROR, isObject, LogWriter, overridable, sessionOf, WARNING } from "@emitlog/log/internal";
import type { NodeWriterOptions } from "./options.ts";
import { NodePlatform } from "./platform.ts";
import {
  getLevelPrefixes,
  GREY,
  paint,
  RED,
  resolveNamespacePrefix,
  YELLOW,
} from "./text/palette.ts";

/** The master writer for Node.js, Bun and Deno. Extend it to change how text lines look. */
export class NodeLogWriter extends LogWriter {
  static override resolveNamespaceMessagePrefix: (logger: Logger) => string | null =
    resolveNamespacePrefix;

  static {
    // They depend on the destination's colours, which are not known before a writer starts.
    Object.defineProperties(this, overridable("levelPrefixes", getLevelPrefixes));
  }

  constructor(options?: NodeWriterOptions) {
    if (!isObject(options)) options = {};
    const env = options.env ?? process.env;
    super(env, options as object, new NodePlatform(env, options));
  }

  override setupLevelLogger(logger: Logger): void {
    super.setupLevelLogger(logger);
    if (sessionOf(this).platform.hasColor) this.setupLevelMessageDecorator(logger);
  }

  /** Sets a root logger's `messageContentDecorator`. It is called only where there is colour. */
  setupLevelMessageDecorator(logger: Logger): void {
    if (logger.levelIndex > WARNING) return;
    logger.messageContentDecorator = (text) =>
      paint(logger.levelIndex === ERROR ? RED : YELLOW, text);
  }

  override resolveMessageTimestamp(event: LogEvent): void {
    super.resolveMessageTimestamp(event);
    if (event.messageTimestamp && sessionOf(this).platform.hasColor) {
      event.messageTimestamp = paint(GREY, event.messageTimestamp);
    }
  }

  /**
   * Opens the log files again, after something has renamed them.
   *
   * @example
   * process.on("SIGHUP", () => writer.reopen());
   */
  reopen(): void {
    const { platform, isClosed } = sessionOf(this);
    if (!isClosed) (platform as NodePlatform).reopen();
  }
}
