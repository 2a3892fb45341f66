// `overflow: "drop"`: lines wait in memory while a pipe is full, and the least severe are dropped when too many do.
import { ENDING, levels, outsideContext } from "@emitlog/log/internal";
import { builtin, isExiting, sleep, uptime } from "../common/runtime.ts";
import { ATOMIC_BYTES, openPipe, type Pipe } from "./pipe.ts";
import { identifyPipe } from "./process-streams.ts";
import { type Lines, type LostLines, NEWLINE } from "./sink.ts";

/** How many bytes may wait. */
const MAX_WAITING = 4 << 20;
/** What a waiting write costs besides its text. */
const OVERHEAD = 64;
/** How long a flush or an exit waits for the reader. */
const PATIENCE_MS = 2000;
/** A write that finds the pipe full costs as much as ten that do not, so a log call tries no more often than this. */
const RETRY_MS = 0.2;
const POLL_MS = 5;
/** With a reader that never catches up, the count is written this long after it has come back. */
const NOTICE_MS = 60_000;

interface Waiting {
  /** Its bytes, one for each character. Unlike a small buffer, a string keeps no pool alive. */
  bytes: string;
  count: number;
  serial: number;
}

/** By pipe. Two destinations on one pipe share a queue, which keeps their order. */
const queues = new Map<string, OverflowQueue>();
/** All pipes together hold up an exit for `PATIENCE_MS`. */
let exitDeadline: number | undefined;

/** The queue for `descriptor`, if that is a pipe or a socket. `losses` counts what it drops. Close it after use. */
export function openQueue(descriptor: number, losses?: LostLines): OverflowQueue | undefined {
  const id = identifyPipe(descriptor);
  if (!id) return undefined;
  if (!queues.has(id)) {
    const pipe = openPipe(descriptor);
    if (!pipe) {
      losses?.reportOnce(
        "cannot be written without waiting on this system, so overflow has no effect",
      );
      return undefined;
    }
    queues.set(id, new OverflowQueue(id, descriptor, pipe));
  }
  return queues.get(id)!.open(losses);
}

const toBuffer = ({ data, size }: Lines): Buffer =>
  typeof data === "string" ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, size);

export class OverflowQueue {
  /** By level index, oldest first. */
  private readonly waiting: Waiting[][] = levels.map(() => []);
  /** A write that has left those lists, or the rest of it. It goes before all else. */
  private current: { bytes: Buffer; count: number } | undefined = undefined;
  private size = 0;
  private serial = 0;
  private users = 0;
  private losses: LostLines | undefined = undefined;
  private triedAt = 0;
  /** When the reader first took something after a loss. */
  private backAt: number | undefined = undefined;
  /** Whether a flush has waited in vain, and the reader has taken nothing since. */
  private isStalled = false;
  private isDraining = false;
  private poller: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly id: string,
    private readonly descriptor: number,
    private readonly pipe: Pipe,
  ) {}

  get isEmpty(): boolean {
    return !this.size && !this.current;
  }

  /** How many bytes a write should stay within. While lines wait, each comes by itself, so that its level counts. */
  get room(): number {
    return this.isEmpty ? ATOMIC_BYTES : 0;
  }

  open(losses: LostLines | undefined): this {
    this.users++;
    if (!losses) return this;
    losses.count += this.losses?.count ?? 0;
    this.losses = losses;
    return this;
  }

  write(lines: Lines): void {
    if (this.isEmpty && !this.losses?.count && !this.pipe.isHeldByStream()) {
      const bytes = typeof lines.data === "string" ? toBuffer(lines) : lines.data;
      const size = bytes === lines.data ? lines.size : bytes.length;
      const written = this.tryToWrite(bytes, size, lines.count, lines.time);
      if (written === size) return;
      if (written) this.keepRest(Buffer.from(bytes.subarray(written, size)), lines.count);
      else this.add(lines);
    } else {
      this.add(lines);
      if (uptime() - this.triedAt > RETRY_MS) this.drain();
      this.trim();
    }
    if (isExiting()) this.finishAtExit();
    else this.watch();
  }

  /** Resolves when no line waits, or when the reader has had its time. */
  async flush(): Promise<void> {
    const [deadline, last] = [uptime() + PATIENCE_MS, this.serial];
    const isOwed = (): boolean =>
      !!this.current || this.waiting.some(([first]) => first && first.serial <= last);
    for (this.drain(); isOwed() && !this.isStalled; this.drain()) {
      await builtin("timers/promises").setTimeout(POLL_MS);
      if (uptime() >= deadline) return void (this.isStalled = true);
    }
  }

  /** Lines that still wait go on waiting, until the exit. */
  close(): void {
    this.users--;
    this.watch();
  }

  /** Gives the number of bytes that are dealt with: those that the pipe took, or all of them if it has failed. */
  private tryToWrite(bytes: Uint8Array, size: number, count: number, time = 0): number {
    try {
      return this.pipe.write(bytes, size, time);
    } catch (error) {
      this.losses?.add(count, error);
      return size;
    }
  }

  private keepRest(bytes: Buffer, count: number): void {
    this.current = { bytes, count };
    this.pipe.holdStreams();
  }

  private add(lines: Lines): void {
    const bytes = toBuffer(lines).toString("latin1");
    this.waiting[lines.levelIndex]!.push({ bytes, count: lines.count, serial: ++this.serial });
    this.size += bytes.length + OVERHEAD;
  }

  /** Drops the newest of the least severe lines, until the rest fit. */
  private trim(): void {
    while (this.size > MAX_WAITING) {
      const { bytes, count } = this.waiting.findLast((list) => list.length)!.pop()!;
      this.size -= bytes.length + OVERHEAD;
      if (this.losses) this.losses.count += count;
    }
  }

  /** Takes the oldest whole lines off the lists, as many as one write can hand over without tearing one. */
  private takeNext(): typeof this.current {
    const taken = this.waiting.map(() => 0);
    let [text, count] = ["", 0];
    for (;;) {
      const heads = this.waiting.map((list, level) => list[taken[level]!]?.serial ?? Infinity);
      const level = heads.indexOf(Math.min(...heads));
      const next = this.waiting[level]![taken[level]!];
      if (!next || (text && text.length + next.bytes.length > ATOMIC_BYTES)) break;
      taken[level]!++;
      text += next.bytes;
      count += next.count;
      this.size -= next.bytes.length + OVERHEAD;
    }
    this.waiting.forEach((list, level) => list.splice(0, taken[level]));
    return text ? { bytes: Buffer.from(text, "latin1"), count } : undefined;
  }

  /** The warning with the count, as if it were the lines that it counts. */
  private takeNotice(): typeof this.current {
    const { losses } = this;
    if (!losses?.count) return undefined;
    const bytes = Buffer.from(losses.notice(this.descriptor));
    const { count } = losses;
    losses.count = 0;
    this.backAt = undefined;
    return { bytes, count };
  }

  /** Writes as much as the pipe takes. */
  private drain(): void {
    // The notice passes the format, which may be a function that logs.
    if (this.isDraining) return;
    this.isDraining = true;
    this.triedAt = uptime();
    while (!this.pipe.isHeldByStream() && this.writeNext());
    this.isDraining = false;
  }

  /** Whether the pipe has taken all of the next write. */
  private writeNext(): boolean {
    const isNoticeDue = !this.size || uptime() - (this.backAt ?? Infinity) > NOTICE_MS;
    const next = (this.current ??= (isNoticeDue && this.takeNotice()) || this.takeNext());
    if (!next) return false;
    const lostBefore = this.losses?.count;
    const written = this.tryToWrite(next.bytes, next.bytes.length, next.count);
    if (!written) return false;
    this.isStalled = false;
    if (lostBefore) this.backAt ??= uptime();
    if (written < next.bytes.length) {
      this.keepRest(next.bytes.subarray(written), next.count);
      return false;
    }
    this.current = undefined;
    this.pipe.releaseStreams();
    // After a failure, only lines are worth another try. Their notice would fail for ever.
    return this.size > 0 || this.losses?.count === lostBefore;
  }

  /** Keeps a timer and an exit listener while lines wait, and lets go of the pipe when nobody needs it. */
  private watch(): void {
    if (!this.isEmpty && !this.poller) {
      this.poller = outsideContext(() => builtin("timers").setInterval(this.poll, POLL_MS).unref());
      process
        .on("beforeExit", this.poll)
        .on("exit", this.finishAtExit)
        .on(ENDING, this.finishAtExit);
    } else if (this.isEmpty && this.poller) {
      builtin("timers").clearInterval(this.poller);
      this.poller = undefined;
      process
        .off("beforeExit", this.poll)
        .off("exit", this.finishAtExit)
        .off(ENDING, this.finishAtExit);
    }
    if (!this.isEmpty || this.users || queues.get(this.id) !== this) return;
    queues.delete(this.id);
    this.pipe.close();
  }

  private readonly poll = (): void => {
    this.drain();
    this.watch();
    // The program's own text would have kept the process alive, had we not held it.
    this.poller?.[this.pipe.isTextHeld() ? "ref" : "unref"]();
  };

  private readonly finishAtExit = (): void => {
    exitDeadline ??= uptime() + PATIENCE_MS;
    if (this.pipe.abandonStreams()) {
      const { bytes = Buffer.alloc(0), count = 0 } = this.current ?? {};
      this.current = { bytes: Buffer.concat([Buffer.of(NEWLINE), bytes]), count };
    }
    for (this.drain(); !this.isEmpty && !this.isStalled && uptime() < exitDeadline; this.drain())
      sleep(1);
    const left = this.waiting.flatMap((list) => list.splice(0));
    const count = left.reduce((sum, write) => sum + write.count, this.current?.count ?? 0);
    this.size = 0;
    // The rest of a line stays, so that nothing else is written into the middle of it.
    if (this.current) this.current.count = 0;
    this.losses?.reportRest(count);
  };
}
