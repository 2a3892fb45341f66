// The one hook for the end of the process. Every copy of the core shares it, so its members may only grow.
import { shared } from "../logger/shared.ts";
import { sleep, startTimer, uptime } from "./real-time.ts";

/** An event of `process`: a signal is about to end it, with no `exit` event. Outputs of any version then do as at an exit. */
const ENDING = /* @__PURE__ */ Symbol.for("emitlog.ending");

/** How long the end waits, for all outputs together. */
export const EXIT_MS = 2000;
/** The extra time for the reports, and for what `exit` listeners log after us. */
const GRACE_MS = 250;

/** Something that holds records. The hook takes all holders through each of these steps, in this order. */
export interface Holder {
  /** The event loop is empty, and may run again for what this starts. The result says when that is done. */
  idle?(): Promise<unknown> | void;
  /** The event loop will not run again. This is the time to log what is owed. */
  prepare?(): void;
  /** Does what takes no waiting, and says whether waiting could deliver more. */
  deliver?(): boolean;
  /** Counts what is left as lost. */
  giveUp?(): void;
  report?(): void;
}

export class Ending {
  /** In a worker thread, it is told of each change in the number of records that are held. */
  onHeld: ((change: number) => void) | undefined = undefined;
  /** Whether the holders are being told that the event loop is empty. Nobody awaits a flush that they start. */
  isIdle = false;
  /** By holder, how many records it has. */
  private readonly holders = new Map<Holder, number>();
  private readonly process = globalThis.process as NodeJS.Process & { _exiting?: unknown };
  /** How long the end has waited so far. The time that the program's own listeners take does not count. */
  private waited = 0;
  private deadline = Infinity;
  private hasBegun = false;
  private isDelivering = false;
  private isWatchingIdle = false;

  /** Whether no later turn of the event loop comes. */
  get isNow(): boolean {
    return this.hasBegun || this.process?._exiting === true;
  }

  /** The milliseconds until the process ends, if that is known. */
  timeLeft(): number {
    return this.deadline === Infinity ? Infinity : this.deadline - uptime();
  }

  watch(holder: Holder, held = 0): void {
    if (!this.holders.size) this.listen("prependListener");
    if (holder.idle && !this.isWatchingIdle) this.listenForIdle("once");
    this.onHeld?.(held - (this.holders.get(holder) ?? 0));
    this.holders.set(holder, held);
  }

  forget(holder: Holder): void {
    const held = this.holders.get(holder);
    if (!this.holders.delete(holder)) return;
    this.onHeld?.(-held!);
    if (this.holders.size) return;
    this.listen("off");
    this.listenForIdle("off");
  }

  /** Ends as a signal does: `flush` has the event loop for as long as the deadline allows, and then the holders finish. */
  async endAfter(flush: () => Promise<unknown>): Promise<void> {
    this.deadline = uptime() + EXIT_MS;
    let stop!: () => void;
    // The timer also keeps the process from ending in another way meanwhile.
    await Promise.race([
      new Promise<void>((done) => (stop = startTimer(done, EXIT_MS, true))),
      flush(),
    ]);
    stop();
    // What we log may give an output of an older copy work, and that listens only from the next round.
    for (let round = 0; round < 2; round++) (this.process as NodeJS.EventEmitter).emit(ENDING);
  }

  /** Takes every holder through the last steps. */
  finishAll(time: number = EXIT_MS): void {
    if (this.hasBegun) return;
    this.hasBegun = this.isDelivering = true;
    const taken = EXIT_MS - Math.min(time, this.timeLeft());
    this.waited = Math.min(this.waited + taken, EXIT_MS - GRACE_MS);
    for (const holder of this.holders.keys()) holder.prepare?.();
    this.deliver(() => [...this.holders.keys()], EXIT_MS);
    for (const holder of [...this.holders.keys()]) holder.report?.();
    // The first process of a container outlives a signal.
    startTimer(() => ((this.hasBegun = false), (this.waited = 0)), EXIT_MS);
  }

  /** Takes one holder through the last steps, if it has got a record after the others have finished. */
  finish(holder: Holder): void {
    if (this.isDelivering) return;
    this.deliver(() => [holder], EXIT_MS + GRACE_MS);
    holder.report?.();
  }

  /** The holders take turns, so that one which has stalled costs the others no time. */
  private deliver(getHolders: () => Holder[], limit: number): void {
    const start = uptime();
    this.isDelivering = true;
    this.deadline = start + limit - this.waited;
    while (getHolders().filter((holder) => holder.deliver?.()).length && this.timeLeft() > 0)
      sleep(1);
    for (const holder of getHolders()) holder.giveUp?.();
    this.waited += uptime() - start;
    this.deadline = Infinity;
    this.isDelivering = false;
  }

  private readonly onIdle = (): void => {
    const start = uptime();
    const waits = [];
    this.isWatchingIdle = false;
    this.isIdle = true;
    for (const holder of this.holders.keys()) waits.push(holder.idle?.());
    this.isIdle = false;
    if (!waits.some(Boolean)) return;
    void Promise.all(waits).then(() => {
      this.waited += uptime() - start;
      // If this timer runs, the process has lived on.
      startTimer(() => (this.waited = 0), GRACE_MS);
    });
  };

  private readonly onEnding = (): void => this.finishAll();

  private readonly onExit = (): void => {
    this.finishAll();
    // A real exit has set `_exiting`. A program may also just emit the event.
    this.hasBegun = false;
  };

  /** We go first, since another listener may end the process for good. */
  private listen(method: "prependListener" | "off"): void {
    this.call(method, "exit", this.onExit);
    this.call(method, ENDING, this.onEnding);
  }

  private listenForIdle(method: "once" | "off"): void {
    this.isWatchingIdle = method === "once";
    this.call(method, "beforeExit", this.onIdle);
  }

  private call(
    method: "prependListener" | "once" | "off",
    event: string | symbol,
    task: () => void,
  ): void {
    try {
      (this.process as NodeJS.EventEmitter)[method](event, task);
    } catch {
      // There is no `process`, or it has the methods and they throw.
    }
  }
}

const findEnding = (): Ending => (shared.ending ??= new Ending()) as Ending;

export const ending: Ending = /* @__PURE__ */ findEnding();
