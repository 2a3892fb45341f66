import { isThenable, WARNING } from "@emitlog/log/internal";
import { flushPinoStream, innerStreams, isPinoStream } from "@emitlog/log/internal/adapters";
import { ending, type Holder, pause, uptime, waitPatiently } from "@emitlog/log/internal/delivery";
import { type Host, type OutputRun, share } from "@emitlog/log/internal/writer";
import type { Writable } from "node:stream";
import type { WritableDestination } from "../common/options.ts";
import type { Destination, DestinationHost } from "./destination.ts";
import { type Lines, toText } from "./lines.ts";
import { LostLines } from "./lost-lines.ts";
import { needsMetadata, sendPinoConfig, setPinoMetadata } from "./pino-protocol.ts";

/** How much text may wait in a stream before lines are dropped. */
const MAX_WAITING = 8 << 20;
/** What a waiting write costs besides its text. */
const OVERHEAD = 64;
/** How long `flush` waits for a stream that takes nothing. */
const STALL_MS = 2000;
const NAME = "The destination stream";

type StateKey = "on" | "off" | "end" | "destroyed" | "errored" | "writableEnded" | "writableLength";

/** Writes to a stream that the program owns. It is ended only if the program has asked for that. */
export class StreamDestination implements Destination, Holder {
  readonly isTerminal: boolean;
  private readonly stream: WritableDestination & Partial<Pick<Writable, StateKey>>;
  private readonly losses: LostLines;
  private readonly runOutput: Host["runOutput"];
  /** All writes share one run, because a `Writable` starts each waiting write from the callback of the previous one. */
  private readonly run: OutputRun = { depth: 1 };
  /** How many of the waiting writes have a line that no output logged. */
  private waitingOrdinary = 0;
  private waitingSize = 0;
  private waitingLines = 0;
  private waitingNoticed = 0;
  private writes = 0;
  private finishedWrites = 0;
  private hasErrored = false;
  /** When the stream last finished a write. */
  private movedAt = 0;
  /** What the last flush has left of its time. A close follows a flush, and gets no more. */
  private timeLeft: number | undefined = undefined;
  private readonly leave: () => boolean;

  constructor(
    stream: WritableDestination,
    host: DestinationHost,
    private readonly shouldEnd = false,
  ) {
    this.stream = stream;
    this.leave = share(stream);
    this.isTerminal = !!stream.isTTY;
    this.losses = new LostLines("the destination stream", host, true);
    this.runOutput = host.writer.runOutput;
    this.stream.on?.("error", this.onError);
    sendPinoConfig(stream);
  }

  /** Such a stream is told the facts of each line, so a buffer must not join lines. */
  isWatched(): boolean {
    return needsMetadata(this.stream);
  }

  get columns(): number | undefined {
    return this.stream.columns;
  }

  write(lines: Lines): void {
    const text = toText(lines);
    const count = lines.count;
    const { stream, losses } = this;
    if (stream.errored || stream.destroyed || stream.writableEnded) {
      return losses.fail(count, stream.errored ?? "it has been closed");
    }
    // After a gap, wait for real room, or every other line would be a notice.
    if (
      this.waitingSize > (losses.count ? MAX_WAITING / 2 : MAX_WAITING) &&
      stream.writableLength !== 0
    ) {
      return losses.fail(count, "it is not draining", "overflow");
    }
    if (losses.count) {
      const lost = losses.take();
      this.send(losses.notice(lost), 0, { ...lines, levelIndex: WARNING }, lost);
    }
    this.send(text, count, lines);
    // No later turn will come in which the stream could take it.
    if (ending.isNow) ending.finish(this);
  }

  flush(): Promise<void> | undefined {
    this.timeLeft = undefined;
    if (!isPinoStream(this.stream)) return this.waitingSize ? this.waitWhileMoving() : undefined;
    return waitPatiently(NAME, (until) =>
      this.runOutput(() => flushPinoStream(this.stream, until)),
    ).then((timeLeft) => void (this.timeLeft = timeLeft));
  }

  giveUp(): void {
    // A stream that holds nothing has only its callbacks left to run.
    const isEmpty = this.stream.writableLength === 0 && !this.stream.errored;
    this.losses.lose(isEmpty ? 0 : this.waitingLines, "ended");
    this.losses.restore(isEmpty ? 0 : this.waitingNoticed);
    this.waitingLines = this.waitingNoticed = 0;
    this.watch();
  }

  report(): void {
    this.losses.report();
  }

  close(): Promise<void> | void {
    const { stream } = this;
    // The other writer keeps the stream open, so our lines in it may yet be written.
    if (!this.leave()) return this.release();
    if (!this.shouldEnd || !stream.end || stream.destroyed || stream.writableEnded)
      return this.abandon();
    const endings = (innerStreams(stream) as (typeof stream)[]).map(
      (inner) =>
        new Promise<void>((done) => {
          // A readable stream, such as a pino transport in this thread, is still working at `finish`, so wait for `close`.
          const isRead = "readable" in inner && inner.readable;
          for (const event of ["close", "error", ...(isRead ? [] : ["finish"])])
            inner.on?.(event, () => done());
          if (!inner.on || inner.destroyed || inner.writableEnded) done();
        }),
    );
    this.runOutput(() => stream.end!());
    return waitPatiently(NAME, () => Promise.all(endings), this.timeLeft).then(() =>
      this.abandon(),
    );
  }

  private async waitWhileMoving(): Promise<void> {
    const { writes } = this;
    this.movedAt = uptime();
    while (this.finishedWrites < writes && uptime() - this.movedAt < STALL_MS) await pause(1);
  }

  private abandon(): void {
    this.giveUp();
    this.release();
  }

  private release(): void {
    this.report();
    // A stream that has just failed emits its error a little later, and that must not go unheard.
    if (!this.stream.errored || this.hasErrored) this.stream.off?.("error", this.onError);
  }

  private readonly onError = (error: Error): void => {
    this.hasErrored = true;
    this.losses.fail(0, error);
  };

  /** `noticed` is the count in a notice. That is owed again if the notice is lost too. */
  private send(text: string, count: number, { depth, levelIndex }: Lines, noticed = 0): void {
    const size = text.length + OVERHEAD;
    let isDone = false;
    const done = (error?: unknown): void => {
      if (isDone) return;
      isDone = true;
      this.finishedWrites++;
      this.waitingSize -= size;
      // What `giveUp` has counted is not counted again.
      const lines = Math.min(count, this.waitingLines);
      this.waitingLines -= lines;
      this.waitingNoticed -= noticed = Math.min(noticed, this.waitingNoticed);
      if (!depth) this.waitingOrdinary--;
      if (this.waitingSize && !this.waitingOrdinary) this.run.depth = 2;
      if (error) this.losses.fail(lines, error);
      if (error) this.losses.restore(noticed);
      this.movedAt = uptime();
      this.watch();
    };
    this.writes++;
    this.waitingSize += size;
    this.waitingLines += count;
    this.waitingNoticed += noticed;
    if (!depth) this.waitingOrdinary++;
    this.run.depth = this.waitingOrdinary ? 1 : 2;
    try {
      if (this.isWatched()) setPinoMetadata(this.stream, text, levelIndex);
      const run = this.stream.writableLength === undefined ? { depth: depth + 1 } : this.run;
      const result = this.runOutput(() => this.stream.write(text, done), run);
      if (isThenable(result))
        result.then(
          () => done(),
          (error) => done(error ?? "it was refused"),
        );
      // A bare `{ write }` never calls back.
      else if (this.stream.writableLength === undefined) done();
    } catch (error) {
      done(error);
    }
    this.watch();
  }

  private watch(): void {
    if (this.waitingLines) ending.watch(this, this.waitingLines);
    else ending.forget(this);
  }
}
