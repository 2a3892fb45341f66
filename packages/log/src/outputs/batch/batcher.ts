// The queue of `batch` and `otlp`. It tells its sender when records are due: after an interval, for a flush, and at the end.
import { isWorkers } from "../../common/environment.ts";
import type { LogRecord } from "../../common/options.ts";
import { DEBUG, thresholds } from "../../common/thresholds.ts";
import { ending, type Holder } from "../../delivery/ending.ts";
import { Losses } from "../../delivery/losses.ts";
import { areTimersFake, startTimer, uptime } from "../../delivery/real-time.ts";
import { createErrorReporter } from "../../writer/reports.ts";
import { type RunningWriter, sessionOf } from "../../writer/running-writer.ts";
import { type BatchDestination, keepsOrder, type Outcome } from "./destination.ts";
import { BEAT_MS, withHeartbeat } from "./heartbeat.ts";
import { Sender, type SendLimits } from "./sender.ts";
import { type Wait, Waits } from "./waits.ts";

/** The checked options. `BatchOptions` documents each. */
export interface BatchLimits extends SendLimits {
  interval: number;
  timeout: number | undefined;
}

/** Fake timers skip the pause after this many failures in a row at most, or running them all would never end. */
const MAX_FAKE_TRIES = 100;

export class Batcher<Payload> implements Holder {
  /** What the exit has counted as lost. */
  abandoned: Payload[][] = [];
  private readonly losses: Losses;
  private readonly sender: Sender<Payload>;
  private readonly waits: Waits<Payload>;
  private readonly reportFailure: ReturnType<typeof createErrorReporter>;
  private readonly isOnWorkers = isWorkers();
  private timer: { dueAt: number; pausedUntil: number; stops: (() => void)[] } | undefined =
    undefined;
  private exitWait: Wait | undefined = undefined;
  /** Whether the program has logged since the event loop was last empty. What a send logs must not keep it alive. */
  private hasNews = false;

  /** `name` starts its reports. */
  constructor(
    name: string,
    private readonly limits: BatchLimits,
  ) {
    this.losses = new Losses(name);
    this.sender = new Sender(limits, this.losses, (outcome) => this.onLanded(outcome));
    this.waits = new Waits(this.sender, limits.timeout);
    this.reportFailure = createErrorReporter(`${name} could not flush, and will try again`);
  }

  setDestination(destination: BatchDestination<Payload>): void {
    this.sender.destination = this.isOnWorkers ? withHeartbeat(destination) : destination;
  }

  add(payload: Payload, { level }: LogRecord, bytes: number, memory: number): void {
    const depth = sessionOf()?.outputDepth?.() ?? 0;
    this.losses.noteWriter();
    if (depth < 2 && !ending.isNow) {
      this.hasNews = true;
      if (this.abandoned.length) this.abandoned = [];
      this.waits.reset();
    }
    this.sender.add(payload, thresholds[level] ?? DEBUG, bytes, memory, depth > 1);
    if (!ending.isNow) return this.pump();
    this.schedule();
    ending.finish(this);
  }

  /** Counts a record that can never be sent. */
  refuse(why: string): void {
    this.losses.noteWriter();
    this.losses.add(1, "refused", why, why);
    if (ending.isNow) ending.finish(this.losses);
  }

  /** Resolves when the records so far are delivered, when the tries have failed, or after `timeout`. */
  async flush(isAwaited: boolean = !ending.isIdle): Promise<void> {
    await this.waits.run(
      this.waits.begin(false),
      isAwaited || !keepsOrder(this.sender.destination),
    );
    this.losses.warn();
    this.schedule();
  }

  /** Makes the last tries, and counts what they leave. */
  async close(): Promise<void> {
    if (!(await this.waits.run(this.waits.begin(true), true))) this.sender.giveUp();
    this.waits.reset();
    this.schedule();
    this.report();
  }

  idle(): Promise<void> | void {
    if (!this.hasNews) return;
    this.hasNews = false;
    const isOurs = !keepsOrder(this.sender.destination);
    return this.waits.run(this.waits.begin(true), isOurs).then((isDone) => {
      if (!isDone && isOurs) this.sender.recall();
      this.schedule();
    });
  }

  deliver(): boolean {
    if (!this.exitWait) this.sender.recall();
    this.exitWait ??= this.waits.begin(true);
    // A send may have logged.
    this.exitWait.serial = this.sender.makeDue();
    return this.waits.step(this.exitWait);
  }

  giveUp(): void {
    if (!this.sender.length) this.waits.reset();
    this.exitWait = undefined;
    this.abandoned = this.abandoned.concat(this.sender.giveUp());
    this.schedule();
  }

  report(): void {
    this.losses.report();
  }

  private onLanded(outcome: Outcome): void {
    const { retries, destination } = this.sender;
    if (ending.isNow) return;
    if (outcome.kind !== "failed" || !this.waits.count) this.losses.warn();
    if (outcome.kind === "failed") {
      if (retries.pausedUntil) this.stopTimer();
      const isLong = outcome.retryAfter! >= (this.limits.timeout ?? Infinity);
      if (retries.failures >= destination!.tries || isLong)
        this.reportFailure(outcome.error, this.losses.writer as RunningWriter);
    }
    if (this.waits.count) this.waits.wake();
    // Calls with no gap between them would keep the event loop busy, and a natural exit could not begin its `timeout`.
    else if (
      keepsOrder(destination) &&
      this.limits.timeout &&
      this.sender.length &&
      !this.isOnWorkers
    )
      startTimer(() => this.pump(), 2);
    else this.pump();
  }

  private pump(): void {
    if (this.isOnWorkers) this.sender.destination?.poll?.();
    this.sender.pump();
    this.schedule();
  }

  /** Keeps a timer and the exit hook while there is something to send, and only then. */
  private schedule(): void {
    const { sender, timer, isOnWorkers } = this;
    const { pausedUntil, failures } = sender.retries;
    if (sender.length) ending.watch(this, sender.length);
    else ending.forget(this);
    // Records that are due already go when the sends before them end.
    const isWanted = sender.serial > sender.dueSerial || pausedUntil || isOnWorkers;
    if (!isWanted || !sender.length || !sender.destination || sender.isStopped)
      return this.stopTimer();
    // On Workers, a timer that is long overdue has ended with its request.
    const isOverdue = isOnWorkers && timer && uptime() > timer.dueAt + 2 * BEAT_MS;
    if (timer?.pausedUntil === pausedUntil && !isOverdue) return;
    this.stopTimer();
    const usual = isOverdue ? 0 : this.limits.interval;
    const wait = pausedUntil ? Math.max(Math.ceil(pausedUntil - uptime()), 0) : usual;
    this.timer = { dueAt: uptime() + wait, pausedUntil, stops: [startTimer(this.onTime, wait)] };
    // A test may also skip the wait.
    if (areTimersFake() && failures < MAX_FAKE_TRIES)
      this.timer.stops.push(startTimer(this.onTime, wait, false, globalThis));
  }

  private readonly onTime = (): void => {
    this.stopTimer();
    this.sender.retries.pausedUntil = 0;
    this.sender.makeDue();
    this.pump();
  };

  private stopTimer(): void {
    this.timer?.stops.forEach((stop) => stop());
    this.timer = undefined;
  }
}
