import {
  ending,
  type Holder,
  Losses,
  NOT_DELIVERED,
  UNCONFIRMED,
  type Until,
} from "@emitlog/log/internal/delivery";
import { HttpRequests } from "./http.ts";
import { holdsLines, queueLength, type WinstonStream } from "./streams.ts";

/** How many records may wait for a transport that has stalled. */
const MAX_WAITING = 100_000;

/**
 * Hands a transport one record at a time. If records queue up within a transport, it takes them all in one write, and
 * winston's `File` then loses lines. A winston logger paces its transports by itself, so it gets each record at once.
 */
export class Feeder implements Holder {
  private readonly losses: Losses;
  private readonly http: HttpRequests;
  private waiting: object[] = [];
  private next = 0;
  /** How many of the records within winston have been counted as lost. */
  private counted = 0;
  /** The most records within winston that can be ours. The program may log to winston too. */
  private unsettled = 0;

  /** How many of our writes have not called back. */
  private writing = 0;

  constructor(
    name: string,
    private readonly stream: WinstonStream,
  ) {
    this.losses = new Losses(name);
    this.http = new HttpRequests(this.losses);
  }

  add(info: object): void {
    const { stream, waiting, losses } = this;
    losses.noteWriter();
    this.unsettled++;
    this.followHttp(true);
    if (waiting.length - this.next + queueLength(stream) >= MAX_WAITING) {
      losses.add(1, "overflow", "its transport is not draining");
      losses.warn();
    } else if (stream.transports) stream.write(info);
    else if (!waiting.length && this.mayWrite()) this.write(info);
    else waiting.push(info);
    ending.watch(this, this.waiting.length - this.next);
    if (ending.isNow) ending.finish(this);
  }

  /** Resolves when every transport has written all that there is. */
  async flush(until: Until): Promise<void> {
    this.followHttp(false);
    await until(() => !this.waiting.length && !holdsLines(this.stream));
    this.http.sendBatches();
    await until(() => !this.http.unanswered);
  }

  /**
   * Counts our own queue as lost. The records within winston may yet be written, so they are counted only
   * at the exit.
   */
  close(): void {
    this.dropWaiting();
    this.report();
    if (!holdsLines(this.stream) && !this.http.batched) ending.forget(this);
  }

  giveUp(): void {
    const { stream, http } = this;
    // We do not count the record that a transport is writing. It has that one, though most call back only in a
    // later turn.
    const lengthOf = (each: WinstonStream): number =>
      Math.max(queueLength(each) - (each.transports ? 0 : 1), 0);
    const inTransports = Math.max(0, ...(stream.transports ?? []).map(lengthOf));
    const inWinston = lengthOf(stream) + inTransports + http.batched;
    const lost = Math.min(Math.max(inWinston - this.counted, 0), this.unsettled);
    this.losses.add(lost, "ended", NOT_DELIVERED);
    this.unsettled = 0;
    this.counted = inWinston;
    this.dropWaiting();
  }

  report(): void {
    this.losses.report();
  }

  private followHttp(takesOver: boolean): void {
    for (const transport of this.stream.transports ?? [this.stream])
      this.http.follow(transport, takesOver);
  }

  private dropWaiting(): void {
    this.losses.add(this.waiting.length - this.next, "ended", NOT_DELIVERED);
    this.losses.add(this.http.forget(), "unconfirmed", UNCONFIRMED);
    this.clear();
  }

  /**
   * True if the transport is free. Also true if it holds only others' records, since no callback would then
   * wake us.
   */
  private mayWrite(): boolean {
    return !this.writing || !queueLength(this.stream);
  }

  private write(info: object): void {
    let isDone = false;
    this.writing++;
    this.stream.write(info, () => {
      // A transport that takes several records at once calls back twice for each.
      if (!isDone) this.writing--;
      isDone = true;
      this.feed();
    });
  }

  private feed(): void {
    while (this.waiting.length && this.mayWrite()) {
      const info = this.waiting[this.next++]!;
      if (this.next === this.waiting.length) this.clear();
      else if (this.next > MAX_WAITING) {
        this.waiting = this.waiting.slice(this.next);
        this.next = 0;
      }
      try {
        this.write(info);
      } catch (error) {
        // A transport rethrows its format's error. Within this callback, that would end the program.
        this.losses.add(
          1,
          "failed",
          `its transport failed: ${this.losses.writer?.describe(error)}`,
        );
        this.losses.warn();
      }
    }
  }

  private clear(): void {
    this.waiting = [];
    this.next = 0;
    ending.watch(this);
  }
}
