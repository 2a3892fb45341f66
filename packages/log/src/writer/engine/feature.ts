import type { RawEntry } from "../../records/entry.ts";
import type { LogEvent, Logger } from "../../logger/types.ts";

/** The moments that a feature may act at. */
export type Moment = "flush" | "crash" | "exit";

/** Something that plugs into the engine. It has a member for each point at which it acts. */
export interface Feature {
  /** Whether it needs the calls that the filter hides, which otherwise end at their logger. */
  readonly needsHiddenCalls?: boolean;
  /** Whether a call goes on. `entry` is set if the call has been held, and is offered again. */
  admit?(event: LogEvent, isShown: boolean, entry?: RawEntry): boolean;
  /** Gives the entry to write in place of `entry`, or `null` to drop it. It runs before masking. */
  change?(entry: RawEntry): RawEntry | null;
  /** Sees each entry just before the printer would. A hidden one ends here, unless it is kept. */
  keep?(entry: RawEntry, isShown: boolean): void;
  /** Before the outputs are flushed or closed. */
  flush?(): void;
  /** When the program fails in a way that may end it. */
  crash?(): void;
  /** When the process exits. Its `exit` listeners may still log. */
  exit?(): void;
}

/** What a feature that holds calls back needs of the engine. */
export interface EngineControls {
  createEntry(event: LogEvent): RawEntry;
  isShown(logger: Logger): boolean;
  admit(event: LogEvent, entry: RawEntry): void;
}
