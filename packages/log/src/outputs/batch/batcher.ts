import { isThenable } from "../../common/kinds.ts";
import { now } from "../../common/time.ts";
import { lastOf } from "../../logger/built-ins.ts";
import { outsideContext } from "../../records/context.ts";
import { asOutput, createErrorReporter, ENDING, sessionOf } from "../../writer/running-writer.ts";
import { Losses } from "../losses.ts";
import { type GroupLimits, type Queued, RecordQueue } from "./queue.ts";

/** What takes the records away. */
export interface Carrier<Payload> {
  /** If it throws or rejects, the records come again after a pause. If it gives `REGROUP`, they come again at once. */
  send(payloads: Payload[]): unknown;
  /** The milliseconds to wait after a failure, in place of `interval`. */
  pause?(): number;
  /** How many sends may be under way at once. Default: 1, which keeps the order. */
  maxSends?: number;
  /** Whether its sends keep no process alive, and always end. A flush then keeps the process alive for them. */
  runsInBackground?: boolean;
  /** Delivers what it can within an `exit` listener, and counts the rest. A group that `send` has is that very array. */
  sendAtExit?(groups: Payload[][]): void;
}

export const REGROUP: unique symbol = Symbol();

/** The checked options. `BatchOptions` documents each. */
export interface BatchLimits extends GroupLimits {
  interval: number;
  maxQueued: number | undefined;
}

/** The bytes of memory that the records of one output may hold, unless `maxQueued` is given. */
const MAX_MEMORY = 32 << 20;
const HEARTBEAT_MS = 200;

export const NOT_DELIVERED = "they were not delivered before the end";
const OVER_MAX_QUEUED = "the oldest were dropped, because more than maxQueued were waiting";
const OVER_MAX_MEMORY = "the oldest were dropped, because more than 32 MB were waiting";

/** A send that is under way. */
interface Flight<Payload> {
  group: Queued<Payload>[];
  payloads: Payload[];
  memory: number;
  /** Cloudflare drops a request's timers and fetches when it ends, and a send that has no beat any more never settles. */
  beats: number;
  heartbeat?: ReturnType<typeof setTimeout>;
}

/** Hermes by itself has no `setInterval`. */
function keepBeating(flight: Flight<unknown>): void {
  flight.beats++;
  flight.heartbeat = setTimeout(() => keepBeating(flight), HEARTBEAT_MS);
  flight.heartbeat.unref?.();
}

type ProcessLike = Partial<NodeJS.Process> & { _exiting?: unknown };

/** Queues records, and hands them to a carrier in groups. */
export class Batcher<Payload> {
  carrier: Carrier<Payload> | undefined = undefined;
  readonly losses: Losses;
  private readonly reportFailure: (error: unknown) => void;
  private readonly process = globalThis.process as ProcessLike | undefined;
  private readonly queue = new RecordQueue<Payload>();
  private readonly flights = new Set<Flight<Payload>>();
  private memoryInFlight = 0;
  private serial = 0;
  /** The records up to this serial are sent even if they fill no group. */
  private dueSerial = 0;
  /** The flushes that wait for a send to end. */
  private readonly waiters = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private timerDueAt = 0;
  /** After a failure, nothing is sent until the timer or a flush says so. */
  private isPaused = false;
  private isFailing = false;
  private isPumping = false;
  private isWatchingExit = false;
  private hasTriedAtExit = false;

  /** `name` starts its reports. */
  constructor(
    name: string,
    readonly limits: BatchLimits,
  ) {
    this.losses = new Losses(name);
    this.reportFailure = createErrorReporter(`${name} could not flush, and will try again`);
  }

  add(payload: Payload, bytes: number, memory: number): void {
    const isFromOutput = (sessionOf()?.outputDepth?.() ?? 0) > 1;
    if (!isFromOutput && !this.flights.size) this.hasTriedAtExit = false;
    this.queue.push({ payload, serial: ++this.serial, bytes, memory, isFromOutput });
    // In an `exit` listener, no later chance comes.
    if (this.process?._exiting === true) return this.finishAtExit();
    this.pump();
    this.trim();
    this.schedule();
  }

  /** Counts a record that cannot be sent. */
  refuse(why: string): void {
    this.losses.add(1, why);
    if (this.process?._exiting === true) this.losses.report(true);
    this.schedule();
  }

  /** Resolves when the records so far are delivered, or when a send has failed. */
  async flush(): Promise<void> {
    const last = this.serial;
    this.makeDue();
    const isOwed = (): boolean =>
      [...this.flights].some(({ group }) => group[0]!.serial <= last) ||
      (this.queue.oldestSerial <= last && this.flights.size > 0);
    // Each flush starts its own sends, so that on Workers they belong to a request that waits for them.
    for (; isOwed(); this.pump()) await this.watchFlights(true);
    this.losses.report();
    this.schedule();
  }

  /** Counts what is left as lost. */
  giveUp(): void {
    const count = this.takeAll().reduce((sum, { length }) => sum + length, 0);
    this.losses.add(count, NOT_DELIVERED);
    this.losses.report(true);
    this.schedule();
  }

  private makeDue(): void {
    this.dueSerial = this.serial;
    this.isPaused = false;
    this.pump();
  }

  /** Whether to start a send. Each further one needs a longer queue, so that a light load stays in order. */
  private shouldSend(): boolean {
    const { queue, limits, carrier } = this;
    const sends = this.flights.size;
    if (!carrier || this.isPaused || !queue.length) return false;
    if (sends >= (this.isFailing ? 1 : (carrier.maxSends ?? 1))) return false;
    if (queue.countFullGroups(limits) > sends || queue.length >= (limits.maxQueued ?? Infinity))
      return true;
    return queue.oldestSerial <= this.dueSerial && (!sends || sends > 1);
  }

  private pump(): void {
    // A send may log, or ask for a flush.
    if (this.isPumping) return;
    this.isPumping = true;
    while (this.shouldSend()) outsideContext(() => this.launch(this.queue.takeGroup(this.limits)));
    this.isPumping = false;
  }

  private launch(group: Queued<Payload>[]): void {
    const payloads = group.map(({ payload }) => payload);
    const memory = group.reduce((sum, item) => sum + item.memory, 0);
    const flight: Flight<Payload> = { group, payloads, memory, beats: 0 };
    this.flights.add(flight);
    this.memoryInFlight += memory;
    try {
      const depth = group.every(({ isFromOutput }) => isFromOutput) ? 2 : 1;
      const result = asOutput(() => this.carrier!.send(payloads), { depth });
      if (!isThenable(result)) {
        this.succeed(flight, result);
        return this.wakeWaiters();
      }
      keepBeating(flight);
      Promise.resolve(result)
        .then(
          (outcome) => this.succeed(flight, outcome),
          (error: unknown) => this.fail(flight, error),
        )
        .finally(() => this.goOn());
    } catch (error) {
      this.fail(flight, error);
    }
  }

  /** It returns false for a send that has been given up already. */
  private land(flight: Flight<Payload>): boolean {
    if (!this.flights.delete(flight)) return false;
    if (flight.heartbeat !== undefined) clearTimeout(flight.heartbeat);
    this.memoryInFlight -= flight.memory;
    return true;
  }

  private succeed(flight: Flight<Payload>, outcome: unknown): void {
    if (!this.land(flight)) return;
    if (outcome === REGROUP) this.resend(flight);
    this.isFailing = this.isPaused = false;
    this.losses.report();
  }

  private fail(flight: Flight<Payload>, error: unknown): void {
    if (!this.land(flight)) return;
    this.isFailing = this.isPaused = true;
    this.queue.putBack(flight.group);
    this.trim();
    this.stopTimer();
    this.reportFailure(error);
  }

  private resend({ group }: Flight<Payload>): void {
    this.queue.putBack(group);
    this.dueSerial = Math.max(this.dueSerial, lastOf(group)!.serial);
  }

  private goOn(): void {
    if (!this.waiters.size) this.pump();
    this.wakeWaiters();
    this.schedule();
  }

  private wakeWaiters(): void {
    for (const wake of this.waiters) wake();
  }

  /** Resolves when a send ends, or after two heartbeats. A send that has had none meanwhile is made again. */
  private watchFlights(isAwaited: boolean): Promise<void> {
    const seen = [...this.flights].map((flight) => ({ flight, beats: flight.beats }));
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout>;
      const wake = (): void => {
        clearTimeout(timer);
        this.waiters.delete(wake);
        resolve();
      };
      const resendDead = (): void => {
        for (const { flight, beats } of seen)
          if (flight.beats === beats && this.land(flight)) this.resend(flight);
        wake();
      };
      const after = (ms: number, task: () => void): void => {
        timer = setTimeout(task, ms);
        if (!isAwaited || !this.carrier?.runsInBackground) timer.unref?.();
      };
      // After the program has blocked, overdue timers run in any order, so the beats get one more turn.
      after(2 * HEARTBEAT_MS, () => after(1, resendDead));
      this.waiters.add(wake);
    });
  }

  private trim(): void {
    const { queue, losses } = this;
    const { maxQueued } = this.limits;
    while (
      maxQueued
        ? queue.length > maxQueued
        : queue.length && queue.memory + this.memoryInFlight > MAX_MEMORY
    ) {
      queue.shift();
      losses.add(1, maxQueued ? OVER_MAX_QUEUED : OVER_MAX_MEMORY);
    }
  }

  /** Keeps a timer and the exit listeners while there is something to send or to say, and only then. */
  private schedule(): void {
    const { queue, carrier } = this;
    this.watchExit(queue.length > 0 || this.flights.size > 0 || this.losses.areOwed);
    if (!queue.length) return this.stopTimer();
    if (!carrier) return;
    // A timer that is long overdue may have ended with its request.
    const isOverdue = this.timer !== undefined && now() > this.timerDueAt + 2 * HEARTBEAT_MS;
    if (this.timer !== undefined && !isOverdue) return;
    this.stopTimer();
    const wait = isOverdue
      ? 0
      : ((this.isPaused ? carrier.pause?.() : undefined) ?? this.limits.interval);
    this.timerDueAt = now() + wait;
    this.timer = outsideContext(() => setTimeout(this.onTime, Math.min(wait, 2 ** 31 - 1)));
    this.timer.unref?.();
  }

  private readonly onTime = (): void => {
    this.timer = undefined;
    const isBusy = this.flights.size > 0;
    this.makeDue();
    if (!isBusy) return this.schedule();
    void this.watchFlights(false).then(() => (this.pump(), this.schedule()));
  };

  private stopTimer(): void {
    // Hermes throws for a timer that is unset.
    if (this.timer !== undefined) clearTimeout(this.timer);
    this.timer = undefined;
  }

  private watchExit(isWanted: boolean): void {
    if (isWanted === this.isWatchingExit) return;
    this.isWatchingExit = isWanted;
    const method = isWanted ? "on" : "off";
    try {
      this.process?.[method]?.("beforeExit", this.tryAtExit);
      this.process?.[method]?.("exit", this.finishAtExit);
      this.process?.[method]?.(ENDING, this.finishAtExit);
    } catch {
      // An edge runtime's `process` has the methods, and they throw.
    }
  }

  /** Once only: a send that fails, or that logs, would keep the process alive for ever. */
  private readonly tryAtExit = (): void => {
    if (!this.hasTriedAtExit) void this.flush();
    this.hasTriedAtExit = true;
  };

  private readonly finishAtExit = (): void => {
    const { carrier } = this;
    if (carrier?.sendAtExit && !(this.hasTriedAtExit && this.isFailing))
      carrier.sendAtExit(this.takeAll());
    else if (!carrier?.sendAtExit) this.pump();
    this.giveUp();
  };

  /** The groups that are under way, and then those that wait. */
  private takeAll(): Payload[][] {
    const groups = [...this.flights]
      .filter((flight) => this.land(flight))
      .map(({ payloads }) => payloads);
    while (this.queue.length)
      groups.push(this.queue.takeGroup(this.limits).map(({ payload }) => payload));
    return groups;
  }
}
