import { isGranted } from "@emitlog/log/internal";
import { sleep, uptime } from "@emitlog/log/internal/delivery";
import type { BigIntStats } from "node:fs";
import { builtin, isFull, isTerminal, statDescriptor } from "../common/runtime.ts";
import type { Destination, DestinationHost } from "./destination.ts";
import { countLineEnds, type Lines, NEWLINE, toText } from "./lines.ts";
import { LostLines } from "./lost-lines.ts";
import type { OverflowQueue } from "./overflow.ts";
import defer * as overflow from "./overflow.ts";

const fs = builtin("fs");
const scratch = Buffer.allocUnsafeSlow(1 << 14);

/** Deno wants this right even for the stats of a file that is open. */
export const mayRead = (path: string): boolean => isGranted({ name: "read", path });

interface Failure {
  error: unknown;
  unwritten: Uint8Array;
  isTorn: boolean;
}

/** Hands the first `size` bytes to the operating system, and waits for a slow reader if need be. */
function writeBytes(descriptor: number, bytes: Uint8Array, size: number): Failure | undefined {
  for (let at = 0, pause = 0.05; at < size;) {
    try {
      at += fs.writeSync(descriptor, bytes, at, size - at);
    } catch (error) {
      if (!isFull(error)) {
        const isTorn = at > 0 && bytes[at - 1] !== NEWLINE;
        return { error, unwritten: bytes.subarray(at, size), isTorn };
      }
      // Node.js makes a pipe non-blocking, and offers no way to wait until it has room.
      sleep(pause);
      pause = Math.min(pause * 2, 5);
    }
  }
}

export function writeText(descriptor: number, text: string): Failure | undefined {
  if (3 * text.length <= scratch.length)
    return writeBytes(descriptor, scratch, scratch.write(text));
  const bytes = Buffer.from(text);
  return writeBytes(descriptor, bytes, bytes.length);
}

/** Writes straight to a file descriptor, and outlives its failures. */
export class DescriptorDestination implements Destination {
  protected readonly losses: LostLines;
  protected failedAt = 0;
  protected isTorn = false;
  /** With `overflow: "drop"` on a pipe, every line goes through this. */
  protected readonly queue: OverflowQueue | undefined;

  /** `path` is where the file can be read. Linux has one for each descriptor, such as a redirected stdout. */
  constructor(
    public descriptor: number,
    name: string,
    protected readonly host: DestinationHost,
    path = `/proc/self/fd/${descriptor}`,
  ) {
    this.losses = new LostLines(name, host);
    this.queue = host.isDropping ? overflow.openQueue(descriptor, this.losses) : undefined;
    try {
      this.isTorn = mayRead(path) && endsMidLine(path, statDescriptor(descriptor));
    } catch {
      // The first write reports a descriptor that is closed.
    }
  }

  get isTerminal(): boolean {
    return isTerminal(this.descriptor);
  }

  get room(): number | undefined {
    return this.queue?.room;
  }

  write(lines: Lines): void {
    if (this.queue) return this.queue.write(lines);
    const { size, count } = lines;
    // The notice of a gap passes the format, which may be a function that logs into the same array.
    const hasGap = this.losses.count > 0 || this.isTorn;
    const data = hasGap ? toText(lines) : lines.data;
    if (hasGap && !this.recover()) return this.losses.lose(count, "failed");
    const failure =
      typeof data === "string"
        ? writeText(this.descriptor, data)
        : writeBytes(this.descriptor, data, size);
    if (!failure) return;
    this.note(failure);
    this.losses.fail(Math.min(count, countLineEnds(failure.unwritten)), failure.error);
  }

  hasStoredAll(): boolean {
    return !this.losses.count && (this.queue?.isEmpty ?? true);
  }

  flush(): Promise<void> | undefined {
    return this.queue?.isEmpty === false ? this.queue.flush() : undefined;
  }

  close(): Promise<void> | void {
    this.queue?.close();
    if (this.queue?.isEmpty ?? true) this.losses.report();
  }

  private recover(): boolean {
    // A failed write costs far more than a good one, so it is tried once a millisecond.
    if (this.failedAt === Math.floor(uptime())) return false;
    const count = this.losses.take();
    const notice = count ? this.losses.notice(count, this.descriptor) : "";
    const failure = writeText(this.descriptor, (this.isTorn ? "\n" : "") + notice);
    if (failure) this.losses.restore(count);
    if (failure) this.note(failure);
    else this.isTorn = false;
    return !failure;
  }

  private note({ isTorn }: Failure): void {
    this.failedAt = Math.floor(uptime());
    this.isTorn ||= isTorn;
  }
}

/** Another process's write shows page by page. Half a line that stays for this long is no such write. */
const SETTLE_MS = 50;

function staysTorn(descriptor: number, size: bigint): boolean {
  const last = Buffer.alloc(1, NEWLINE);
  builtin("fs").readSync(descriptor, last, 0, 1, size - 1n);
  if (last[0] === NEWLINE) return false;
  sleep(SETTLE_MS);
  return statDescriptor(descriptor).size === size;
}

/** Whether the file at `path` ends in half a line, as a kill or a full disk leaves it. */
function endsMidLine(path: string, stats: BigIntStats): boolean {
  if (!stats.size || !stats.isFile()) return false;
  const fs = builtin("fs");
  try {
    const descriptor = fs.openSync(path, "r");
    try {
      return staysTorn(descriptor, stats.size);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // The right to write may come without the right to read.
    return false;
  }
}
