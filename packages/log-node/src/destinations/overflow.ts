// `overflow: "drop"`: lines wait in memory while a pipe is full, and the least severe are dropped when too many do.
import { ERROR, NOTICE } from "@emitlog/log/internal";
import {
  ending,
  EXIT_MS,
  type Holder,
  pause,
  Queue,
  type Queued,
  startTimer,
  uptime,
} from "@emitlog/log/internal/delivery";
import { countLineEnds, type Lines, NEWLINE } from "./lines.ts";
import type { LostLines } from "./lost-lines.ts";
import { ATOMIC_BYTES, findWayInto, type Opened, Pipe } from "./pipe.ts";
import { identifyPipe } from "./process-streams.ts";

/** How many bytes may wait. */
const MAX_WAITING = 4 << 20;
/** What a waiting write costs besides its text. */
const OVERHEAD = 64;
/** A write that finds the pipe full costs as much as ten that do not, so a log call tries no more often than this. */
const RETRY_MS = 0.2;
const POLL_MS = 5;
/** With a reader that never catches up, the count is written this long after it has come back. */
const NOTICE_MS = 60_000;
/** As many whole lines as one write can hand over without tearing one. */
const ONE_WRITE = { maxRecords: Infinity, maxBytes: ATOMIC_BYTES };

interface Waiting extends Queued {
  /** Its bytes, one for each character. Unlike a small buffer, a string keeps no pool alive. */
  text: string;
  count: number;
}

/** A write that goes before all lines that wait: one that has begun, the warning with the count, or the program's own text. */
interface Piece {
  bytes: Buffer;
  count: number;
  levelIndex: number;
  isBegun?: boolean;
  /** Whether it is that warning. Its `count` is then of the lines that it speaks of. */
  isNotice?: boolean;
  /** Tells the program's stream that its text is written. */
  done?: (error?: Error) => void;
}

/** By pipe. Two destinations on one pipe share a queue, which keeps their order. */
const queues = new Map<string, OverflowQueue>();

/** The queue for `descriptor`, if that is a pipe or a socket. `losses` counts what it drops. Close it after use. */
export function openQueue(descriptor: number, losses?: LostLines): OverflowQueue | undefined {
  const id = identifyPipe(descriptor);
  const opened = id && !queues.has(id) ? findWayInto(descriptor) : undefined;
  if (opened) queues.set(id!, new OverflowQueue(id!, descriptor, opened));
  if (id && !queues.has(id))
    losses?.reportOnce(
      "cannot be written without waiting on this system, so overflow has no effect",
    );
  return queues.get(id!)?.open(losses);
}

const toBuffer = ({ data, size }: Lines): Buffer =>
  typeof data === "string" ? Buffer.from(data) : Buffer.from(data.buffer, data.byteOffset, size);

export class OverflowQueue implements Holder {
  private readonly pipe: Pipe;
  private readonly waiting = new Queue<Waiting>();
  private pieces: Piece[] = [];
  /** How many lines wait. */
  private count = 0;
  private serial = 0;
  private users = 0;
  private losses: LostLines | undefined = undefined;
  private triedAt = 0;
  /** When the reader first took something after a loss. */
  private backAt: number | undefined = undefined;
  /** How many writes the pipe has taken from the queue, and how many it had when a flush last waited in vain. */
  private progress = 0;
  private stalledAt = -1;
  private isDraining = false;
  private stopPolling: (() => void) | undefined = undefined;

  constructor(
    private readonly id: string,
    private readonly descriptor: number,
    opened: Opened,
  ) {
    this.pipe = new Pipe(opened, descriptor, (bytes, done) => this.writeText(bytes, done));
  }

  get isEmpty(): boolean {
    return !this.waiting.length && !this.pieces.length;
  }

  /** How many bytes a write should stay within. While lines wait, each comes by itself, so that its level counts. */
  get room(): number {
    return this.isEmpty ? ATOMIC_BYTES : 0;
  }

  open(losses: LostLines | undefined): this {
    this.users++;
    if (losses) this.losses?.handTo(losses);
    this.losses = losses ?? this.losses;
    return this;
  }

  write(lines: Lines): void {
    const { count, levelIndex } = lines;
    const isFirst = this.isEmpty && !this.losses?.count && !this.pipe.isHeldByStream();
    const bytes = typeof lines.data === "string" ? toBuffer(lines) : lines.data;
    const size = bytes === lines.data ? lines.size : bytes.length;
    const written = isFirst ? this.pipe.write(bytes, size, lines.time) : 0;
    if (written === size) return;
    const rest = Buffer.from(bytes.buffer, bytes.byteOffset, size);
    if (typeof written !== "number") this.losses?.fail(count, written);
    else if (written)
      this.pieces.push({
        bytes: Buffer.from(rest.subarray(written)),
        count,
        levelIndex,
        isBegun: true,
      });
    else {
      const text = rest.toString("latin1");
      const serial = ++this.serial;
      this.waiting.push({ text, count, levelIndex, serial, bytes: size, memory: size + OVERHEAD });
      this.count += count;
      if (!isFirst && uptime() - this.triedAt > RETRY_MS) this.drain();
      this.trim();
    }
    this.watch();
    if (ending.isNow) ending.finish(this);
  }

  /** Resolves when no line waits, or when the reader has had its time. */
  async flush(): Promise<void> {
    const { serial, progress } = this;
    const deadline = uptime() + EXIT_MS;
    while (this.deliver() && (this.pieces.length || this.waiting.peek()!.serial <= serial)) {
      if (uptime() >= deadline) return void (this.stalledAt = progress);
      await pause(1);
    }
  }

  /** Lines that still wait go on waiting, until the exit. */
  close(): void {
    this.users--;
    this.watch();
  }

  deliver(): boolean {
    if (ending.isNow) this.passStream();
    this.drain();
    return !this.isEmpty && this.progress !== this.stalledAt;
  }

  giveUp(): void {
    this.cutPieces();
    this.waiting.takeAll();
    this.losses?.lose(this.count, "ended");
    this.count = 0;
    this.watch();
  }

  report(): void {
    this.losses?.report();
  }

  /** The stream calls back later, unless the pipe takes all at once. It holds further text meanwhile. */
  private writeText(bytes: Buffer, callback: (error?: Error) => void): void {
    let result: [Error?] | undefined;
    const piece: Piece = {
      bytes,
      count: 0,
      levelIndex: NOTICE,
      done: (error) => (result = [error]),
    };
    this.pieces.push(piece);
    this.drain();
    if (result) return callback(...result);
    piece.done = (error) => process.nextTick(callback, error);
    this.watch(true);
  }

  /** Drops the newest of the least severe lines, until the rest fit. */
  private trim(): void {
    if (this.waiting.memory > MAX_WAITING && this.passStream()) this.drain();
    // Lines that filled the queue behind a stream did not wait for the reader, which gets its own share.
    const limit = this.pipe.hasBusyStream() ? 2 * MAX_WAITING : MAX_WAITING;
    while (this.waiting.memory > limit) {
      const { count } = this.waiting.takeLeastSevere("newest");
      this.count -= count;
      this.losses?.lose(count, "overflow");
    }
  }

  /** A stream that began a write before we came ends it only when the event loop runs. If lines cannot wait for that, they go past. */
  private passStream(): boolean {
    return this.pipe.isHeldByStream() && this.pipe.interruptStream();
  }

  /** Counts the pieces as lost, and ends the line that one has begun. */
  private cutPieces(): void {
    const { pieces } = this;
    const end = { bytes: Buffer.of(NEWLINE), count: 0, levelIndex: ERROR, isBegun: true };
    this.pieces = pieces[0]?.isBegun ? [end] : [];
    for (const piece of pieces) this.lose(piece);
  }

  private lose({ bytes, count, isNotice, done }: Piece, error?: Error): void {
    const lost = isNotice ? 0 : Math.min(count, countLineEnds(bytes));
    if (isNotice) this.losses!.restore(count);
    if (done) done(error);
    else if (error) this.losses?.fail(lost, error);
    else this.losses?.lose(lost, "ended");
  }

  private takePiece(bySeverity: boolean): Piece | undefined {
    const { losses, waiting } = this;
    if (losses?.count && (!waiting.length || uptime() - (this.backAt ?? Infinity) > NOTICE_MS)) {
      const count = losses.take();
      this.backAt = undefined;
      const bytes = Buffer.from(losses.notice(count, this.descriptor));
      return { bytes, count, levelIndex: ERROR, isNotice: true };
    }
    const group = waiting.takeGroup(ONE_WRITE, bySeverity);
    const count = group.reduce((sum, write) => sum + write.count, 0);
    const bytes = Buffer.from(group.map(({ text }) => text).join(""), "latin1");
    this.count -= count;
    return group[0] && { bytes, count, levelIndex: group[0].levelIndex };
  }

  /** Writes as much as the pipe takes. For the second half of an exit's time, the most severe lines go first. */
  private drain(): void {
    // The notice passes the format, which may be a function that logs.
    if (this.isDraining) return;
    this.isDraining = true;
    this.triedAt = uptime();
    const isHurried = ending.timeLeft() < EXIT_MS / 2;
    const worst = this.waiting.peek(true)?.levelIndex ?? Infinity;
    const isInTheWay = ({ bytes, levelIndex }: Piece): boolean =>
      bytes.length > 16 * ATOMIC_BYTES && worst < Math.min(levelIndex, NOTICE);
    if (isHurried && this.pieces.some(isInTheWay)) this.cutPieces();
    while (!this.pipe.isHeldByStream() && this.writeNext(isHurried));
    this.isDraining = false;
  }

  /** Whether the pipe may take more. */
  private writeNext(bySeverity: boolean): boolean {
    const taken = this.pieces.length ? undefined : this.takePiece(bySeverity);
    if (taken) this.pieces.push(taken);
    const [piece] = this.pieces;
    if (!piece) return false;
    const written = this.pipe.write(piece.bytes, piece.bytes.length);
    if (typeof written !== "number") {
      this.lose(this.pieces.shift()!, written);
      // After a failure, only lines are worth another try. Their notice would fail for ever.
      return !this.isEmpty && !piece.isNotice;
    }
    if (!written && piece.bytes.length) return false;
    this.progress++;
    if (this.losses?.count) this.backAt ??= uptime();
    piece.bytes = piece.bytes.subarray(written);
    piece.isBegun = true;
    if (!piece.bytes.length) this.pieces.shift()!.done?.();
    return true;
  }

  /** Keeps a timer and the exit hook while something waits, and lets go of the pipe when nobody needs it. */
  private watch(isAnew = false, wait: number = POLL_MS): void {
    if (isAnew || this.isEmpty) this.stopPolling = void this.stopPolling?.();
    if (!this.isEmpty) {
      ending.watch(
        this,
        this.pieces.reduce((sum, { count }) => sum + count, this.count),
      );
      // The program's own text keeps the process alive, as it does without us.
      this.stopPolling ??= startTimer(
        this.poll,
        wait,
        this.pieces.some(({ done }) => done),
      );
      return;
    }
    ending.forget(this);
    if (this.users || queues.get(this.id) !== this) return;
    queues.delete(this.id);
    this.pipe.close();
  }

  private readonly poll = (): void => {
    const { progress } = this;
    this.drain();
    this.watch(true, this.progress === progress ? POLL_MS : 1);
  };
}
