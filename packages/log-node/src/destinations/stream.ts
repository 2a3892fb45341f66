import { isThenable, WARNING } from "@emitlog/log/internal";
import {
  flushPinoStream,
  innerStreams,
  isPinoStream,
  waitPatiently,
} from "@emitlog/log/internal/adapters";
import type { OutputRun } from "@emitlog/log/internal/writer";
import type { Writable } from "node:stream";
import type { WritableDestination } from "../common/options.ts";
import { builtin, isExiting } from "../common/runtime.ts";
import { needsMetadata, sendPinoConfig, setPinoMetadata } from "./pino-protocol.ts";
import { type Lines, LostLines, type Sink, type SinkHost, toText } from "./sink.ts";

/** How much text may wait in a stream before lines are dropped. */
const MAX_WAITING = 8 << 20;
/** What a waiting write costs besides its text. */
const OVERHEAD = 64;
/** How long `flush` waits for a stream that takes nothing. */
const PATIENCE_MS = 2000;

type StateKey = "on" | "off" | "end" | "destroyed" | "errored" | "writableEnded" | "writableLength";

/** Writes to a stream that the program owns. It is ended only if the program has asked for that. */
export class StreamSink implements Sink {
  readonly isTerminal: boolean;
  private readonly stream: WritableDestination & Partial<Pick<Writable, StateKey>>;
  private readonly losses: LostLines;
  private readonly runOutput: SinkHost["runOutput"];
  /** All writes share one run, because a `Writable` starts each waiting write from the callback of the previous one. */
  private readonly run: OutputRun = { depth: 1 };
  /** How many of the waiting writes have a line that no output logged. */
  private waitingOrdinary = 0;
  private waitingSize = 0;
  private waitingLines = 0;
  private hasErrored = false;
  private readonly watchers = new Set<() => void>();

  constructor(
    stream: WritableDestination,
    host: SinkHost,
    private readonly shouldEnd = false,
  ) {
    this.stream = stream;
    this.isTerminal = !!stream.isTTY;
    this.losses = new LostLines("the destination stream", host);
    this.runOutput = host.runOutput;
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
    const [text, count] = [toText(lines), lines.count];
    const { stream, losses } = this;
    if (stream.errored || stream.destroyed || stream.writableEnded) {
      return losses.add(count, stream.errored ?? "it has been closed");
    }
    // After a gap, wait for real room, or every other line would be a notice.
    if (
      this.waitingSize > (losses.count ? MAX_WAITING / 2 : MAX_WAITING) &&
      stream.writableLength !== 0
    ) {
      return losses.add(count, "it is not draining");
    }
    if (losses.count) {
      const notice = losses.notice();
      const lost = losses.count;
      losses.count = 0;
      // If the notice is lost too, its count is owed again.
      this.send(notice, lost, { ...lines, levelIndex: WARNING });
    }
    this.send(text, count, lines);
    // No later turn will come in which the stream could take it.
    if (isExiting()) this.exit();
  }

  flush(): Promise<void> | undefined {
    if (isPinoStream(this.stream))
      return this.runOutput(() => flushPinoStream("The destination stream", this.stream));
    if (!this.waitingSize) return;
    const { setTimeout, clearTimeout } = builtin("timers");
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        process.off("exit", onExit);
        this.watchers.delete(onProgress);
        resolve();
      };
      // After `close()` the writer no longer listens, and the program may exit without waiting.
      const onExit = (): void => this.exit();
      process.on("exit", onExit);
      const timer = setTimeout(finish, PATIENCE_MS);
      const onProgress = (): unknown => (this.waitingSize ? timer.refresh() : finish());
      this.watchers.add(onProgress);
    });
  }

  exit(): void {
    // A stream that holds nothing has only its callbacks left to run.
    const isEmpty = this.stream.writableLength === 0 && !this.stream.errored;
    this.losses.reportRest(isEmpty ? 0 : this.waitingLines);
    this.waitingLines = 0;
  }

  close(): Promise<void> | void {
    const { stream } = this;
    if (!this.shouldEnd || !stream.end || stream.destroyed || stream.writableEnded)
      return this.release();
    const endings = (innerStreams(stream) as (typeof stream)[]).map((inner) =>
      waitPatiently("The destination stream", (done) => {
        // A readable stream, such as a pino transport in this thread, is still working at `finish`, so wait for `close`.
        const isRead = "readable" in inner && inner.readable;
        for (const event of ["close", "error", ...(isRead ? [] : ["finish"])])
          inner.on?.(event, done);
        if (!inner.on || inner.destroyed || inner.writableEnded) done();
      }),
    );
    this.runOutput(() => stream.end!());
    return Promise.all(endings).then(() => this.release());
  }

  private release(): void {
    this.exit();
    // A stream that has just failed emits its error a little later, and that must not go unheard.
    if (!this.stream.errored || this.hasErrored) this.stream.off?.("error", this.onError);
  }

  private readonly onError = (error: Error): void => {
    this.hasErrored = true;
    this.losses.add(0, error);
  };

  private send(text: string, count: number, { depth, levelIndex }: Lines): void {
    const size = text.length + OVERHEAD;
    let isDone = false;
    const done = (error?: unknown): void => {
      if (isDone) return;
      isDone = true;
      this.waitingSize -= size;
      this.waitingLines = Math.max(this.waitingLines - count, 0);
      if (!depth) this.waitingOrdinary--;
      if (this.waitingSize && !this.waitingOrdinary) this.run.depth = 2;
      if (error) this.losses.add(count, error);
      for (const watcher of this.watchers) watcher();
    };
    this.waitingSize += size;
    this.waitingLines += count;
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
  }
}
