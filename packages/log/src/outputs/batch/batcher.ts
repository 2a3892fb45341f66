import { asOutput, createErrorReporter, sessionOf } from "../../writer/running-writer.ts";
import type { LogRecord } from "../../common/options.ts";
import { byteLength } from "../../common/limit.ts";
import { isThenable } from "../../common/kinds.ts";
import { Losses } from "../losses.ts";

/** Delivers records. If it throws or rejects, it gets them again next time. */
export type Send = (records: LogRecord[]) => unknown;

/** The checked options. `BatchOptions` documents each. */
export interface BatchLimits {
  interval: number;
  maxRecords: number;
  maxBytes?: number;
  maxQueued: number;
  /** The milliseconds to wait after a failure, in place of `interval`. */
  pause?(): number;
}

type ProcessLike = Partial<NodeJS.Process> & { _exiting?: unknown };

/** Queues records, and hands them to `send` in arrays, in order, one call at a time. */
export class Batcher {
  send: Send | undefined = undefined;
  readonly losses: Losses;
  private readonly reportFailure: (error: unknown) => void;
  private readonly process = globalThis.process as ProcessLike | undefined;
  private queue: LogRecord[] = [];
  private inFlight: LogRecord[] = [];
  /** With `maxBytes`: the size of each record, and of the comma after it. */
  private readonly sizes = new WeakMap<LogRecord, number>();
  /** The records that an output logged. What `send` logs while it has only those is a loop. */
  private readonly fromOutputs = new WeakSet<LogRecord>();
  private draining: Promise<void> | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private isFailing = false;
  private isWatchingExit = false;
  private hasTriedAtExit = false;

  /** `name` starts its reports. */
  constructor(
    name: string,
    private readonly limits: BatchLimits,
  ) {
    this.losses = new Losses(name);
    this.reportFailure = createErrorReporter(`${name} could not flush, and will try again`);
  }

  add(record: LogRecord): void {
    const { maxRecords, maxBytes, maxQueued } = this.limits;
    if ((sessionOf()?.outputDepth?.() ?? 0) > 1) this.fromOutputs.add(record);
    else if (!this.inFlight.length) this.hasTriedAtExit = false;
    if (maxBytes) this.sizes.set(record, byteLength(JSON.stringify(record)) + 1);
    if (maxBytes && this.sizes.get(record)! >= maxBytes)
      this.losses.add(1, "each was larger than maxBytes");
    else this.queue.push(record);
    const { length } = this.queue;
    const isFull = length >= Math.min(maxRecords, maxQueued) || this.countNext() < length;
    if (isFull && !this.isSending() && !this.isFailing) void this.flush();
    this.trim();
    // In an `exit` listener, no later chance comes.
    if (this.process?._exiting === true) this.giveUp();
    this.schedule();
  }

  async flush(): Promise<void> {
    while (this.isSending()) await this.draining;
    if (!this.send) return;
    if (this.queue.length) {
      await (this.draining = this.drain(this.send).then(() => void (this.draining = undefined)));
    } else this.losses.report();
    this.schedule();
  }

  async close(): Promise<void> {
    await this.flush();
    this.giveUp();
    this.schedule();
  }

  private isSending(): boolean {
    return !!this.draining || this.inFlight.length > 0;
  }

  /** Sends what waits now, and then any full arrays that have come since. */
  private async drain(send: Send): Promise<void> {
    const { maxRecords } = this.limits;
    for (
      let owed = this.queue.length;
      this.queue.length && (owed > 0 || this.queue.length >= maxRecords);
    ) {
      const records = (this.inFlight = this.queue.splice(0, this.countNext()));
      owed -= records.length;
      try {
        const depth = records.every((record) => this.fromOutputs.has(record)) ? 2 : 1;
        const result = asOutput(() => send([...records]), { depth });
        // They are delivered, even if the process exits before the next turn.
        if (!isThenable(result)) this.inFlight = [];
        await result;
        this.isFailing = false;
        this.losses.report();
      } catch (error) {
        this.isFailing = true;
        this.queue = records.concat(this.queue);
        this.trim();
        this.stopTimer();
        this.reportFailure(error);
        return;
      } finally {
        this.inFlight = [];
      }
    }
  }

  /** How many of the first records fit in one call. */
  private countNext(): number {
    const { maxRecords, maxBytes } = this.limits;
    if (!maxBytes) return maxRecords;
    let count = 0;
    for (let left = maxBytes - 1; count < Math.min(maxRecords, this.queue.length); count++) {
      if ((left -= this.sizes.get(this.queue[count]!)!) < 0) break;
    }
    return count;
  }

  private trim(): void {
    while (this.queue.length > this.limits.maxQueued) {
      this.queue.shift();
      this.losses.add(1, "the oldest were dropped, because more than maxQueued were waiting");
    }
  }

  /** Keeps a timer and the exit listeners while there is something to send or to say, and only then. */
  private schedule(): void {
    this.watchExit(this.queue.length > 0 || this.inFlight.length > 0 || this.losses.areOwed);
    if (!this.queue.length) return this.stopTimer();
    if (this.timer !== undefined || !this.send) return;
    const { interval, pause } = this.limits;
    const onTime = (): void => {
      this.timer = undefined;
      // A call that is under way sets the timer again when it ends.
      if (!this.isSending()) void this.flush();
    };
    this.timer = setTimeout(
      onTime,
      Math.min(this.isFailing && pause ? pause() : interval, 2 ** 31 - 1),
    );
    this.timer.unref?.();
  }

  private stopTimer(): void {
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.timer = undefined;
  }

  private watchExit(isWanted: boolean): void {
    if (isWanted === this.isWatchingExit) return;
    this.isWatchingExit = isWanted;
    const method = isWanted ? "on" : "off";
    try {
      this.process?.[method]?.("beforeExit", this.tryAtExit);
      this.process?.[method]?.("exit", this.giveUp);
    } catch {
      // An edge runtime's `process` has the methods, and they throw.
    }
  }

  private readonly tryAtExit = (): void => {
    // Once only: a `send` that fails, or that logs, would keep the process alive for ever.
    if (!this.hasTriedAtExit) void this.flush();
    this.hasTriedAtExit = true;
  };

  private readonly giveUp = (): void => {
    const count = this.inFlight.splice(0).length + this.queue.splice(0).length;
    this.losses.add(count, "they were not delivered before the end");
    this.losses.report(true);
  };
}
