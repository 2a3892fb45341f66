import type { Encoded, Entry, Host } from "@emitlog/log/internal/writer";
import { type Lines, NEWLINE } from "./lines.ts";

/** Where finished lines go. No method but `reopen` throws. */
export interface Destination {
  readonly isTerminal: boolean;
  readonly descriptor?: number;
  /** A terminal's width, if that is known. */
  readonly columns?: number;
  write(lines: Lines): void;
  /** How many bytes the next write should stay within. */
  readonly room?: number;
  readonly isRotating?: boolean;
  /** Whether something in the program is watching the writes, and so must see each at once. */
  isWatched?(): boolean;
  /** Whether the lines so far have surely reached the operating system, or will at the exit. */
  hasStoredAll?(): boolean;
  flush?(): Promise<void> | void;
  reopen?(): void;
  /** Called when the process exits. */
  exit?(): void;
  close?(): Promise<void> | void;
}

/** What a destination needs from its output. */
export interface DestinationHost {
  /** Whether lines for a full pipe wait in memory, and not in the log call. */
  isDropping: boolean;
  /** Its `warnOnce` tells a person, by another way than this destination. */
  writer: Host;
  /** A warning as a line in this output's format, with its line ending. */
  formatNotice(message: string, descriptor?: number): string;
}

/** Writes one line at once. */
export function writeLine(
  destination: Destination,
  line: Encoded | string,
  { levelIndex, loggedAt: time, depth }: Entry,
): void {
  if (typeof line === "string")
    return destination.write({ data: line + "\n", size: 0, count: 1, levelIndex, time, depth });
  line.bytes[line.length] = NEWLINE;
  destination.write({ data: line.bytes, size: line.length + 1, count: 1, levelIndex, time, depth });
}
