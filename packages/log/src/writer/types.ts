import type { NativeInspect } from "../format/inspect.ts";
import type { TimestampResolver } from "../format/timestamp.ts";
import type { Fields, LogEvent, Logger } from "../logger/types.ts";
import type { Entry } from "../record/entry.ts";
import type { Settings } from "../record/settings.ts";
import type { Format, LineOutput } from "../settings/options.ts";
import type { VariableReader } from "../settings/parse.ts";
import type { Filter } from "./filtering.ts";

/** An output as the writer drives it. */
export interface Output<Payload = unknown> {
  /** For a line output, what its lines are. */
  format?: Format;
  /** Turns an event into what `write` takes. It must give the same for a kept event later. */
  render(event: LogEvent): Payload;
  write(payload: Payload, event: LogEvent, levelIndex: number): unknown;
  flush?(): unknown;
  close?(): unknown;
}

/** What a writer package adds to the core. */
export interface Platform {
  inspect?: NativeInspect;
  /** Whether text is styled. It is read once the outputs are open. */
  hasColor?: boolean;
  /** The threshold where neither the option nor `LOG_LEVEL` gives one. */
  readThreshold?(readVariable: VariableReader): number | undefined;
  /** Called before the outputs are opened. */
  prepare?(session: Session): void;
  /** Opens a line output. Without `spec`, it opens the default one. */
  openOutput?(session: Session, spec?: LineOutput): Output;
  /** Tells a person about a fault in logging itself, by a way other than the outputs. */
  report?(message: string): void;
  /** Called in the log call's own stack: values to add under keys of their own. */
  stamp?(event: LogEvent): Fields | undefined;
  /** The owner of the history, outside any context. */
  scope?(): object | undefined;
  /** Takes over an event, hidden or not, if it returns true. */
  intercept?(event: LogEvent): boolean;
  /** Runs an output so that what it logs later can be known to come from it. */
  trace?<Result>(depth: number, task: () => Result): Result;
  /** Called once the outputs are open, before any logger is set up. */
  start?(session: Session): void;
  /** Called before the outputs are flushed. */
  flush?(): void;
  close?(): void;
}

/** What a session calls on its writer. `LogWriter` documents each. */
export interface Writer {
  timestampResolver?: TimestampResolver;
  isLoggerEnabled(logger: Logger): boolean;
  setupLevelLogger(logger: Logger): void;
  resolveMessageTokens(event: LogEvent): void;
  resolveMessageContent(event: LogEvent): void;
  resolveMessage(event: LogEvent): void;
  writeMessage(event: LogEvent): unknown;
  flush(): Promise<void>;
}

/** A running writer, as its parts and its platform see it. */
export interface Session {
  readonly writer: Writer;
  readonly platform: Platform;
  readonly settings: Settings;
  readonly readVariable: VariableReader;
  readonly historySize: number;
  readonly isClosed: boolean;
  filter: Filter;
  /** 1 while writing a line that was itself logged from within a log call. */
  depth: number;
  readonly outputs: {
    readonly slots: readonly { output: Output }[];
    write(event: LogEvent, onlyRender?: boolean): void;
    follow(name: string, result: PromiseLike<unknown>): void;
  };
  readonly dispatcher: {
    handle(event: LogEvent): void;
    writeHistory(scope?: object): void;
  };
  /** The event taken apart. That is left until it is needed, as a subclass may change the tokens. */
  entryOf(event: LogEvent): Entry;
  /** Reports `message`, unless one with the same `key` has been. */
  warnOnce(message: string, key?: string): void;
  /** Reports the first failure of the part called `name`. */
  fail(name: string, error: unknown): void;
  /** An error's message, redacted, since it may quote the record. */
  describe(error: unknown): string;
}
