// Waiting for an output's records: at a flush, and at the end, where the last tries are made. Each wait has one deadline.
import { ending, EXIT_MS } from "../../delivery/ending.ts";
import { PATIENCE_MS } from "../../delivery/patience.ts";
import { startCountdown, startTimer, uptime } from "../../delivery/real-time.ts";
import { keepsOrder } from "./destination.ts";
import type { Sender } from "./sender.ts";

/** How many failures in a row end the last tries. The program's function gets fewer until one succeeds, as each call may have an effect. */
const LAST_TRIES = { usual: 4, inOrder: 2 };
/** The longest that a wait goes without a look at the clock. */
const STEP_MS = 20;

/** One wait for the records up to `serial`. It also ends when `tries` sends have failed in a row. */
export interface Wait {
  serial: number;
  tries: number;
  isLast: boolean;
  timeLeft: () => number;
}

export class Waits<Payload> {
  /** How many are running. */
  count = 0;
  /** The last tries. An exit that follows them only gets what they have left. */
  private last: Wait | undefined = undefined;
  /** A flush that has left records behind. A close or an exit that follows it at once only gets the time that it has left. */
  private unfinished: (Wait & { endedAt: number }) | undefined = undefined;
  private successesAtLast = 0;
  private readonly sleepers = new Set<() => void>();

  constructor(
    private readonly sender: Sender<Payload>,
    /** Without one, a wait lasts for as long as sends succeed. */
    private readonly timeout: number | undefined,
  ) {}

  /** Forgets the earlier waits, since the output is still in use. */
  reset(): void {
    const { sender } = this;
    if (this.count) return;
    this.last = this.unfinished = undefined;
    sender.isStopped = sender.isHurried = sender.retries.isLast = false;
  }

  begin(isLast: boolean): Wait {
    const { sender, unfinished } = this;
    const { retries, serial } = sender;
    sender.makeDue();
    if (isLast && this.last) return { ...this.last, serial };
    const follows = isLast && unfinished && uptime() - unfinished.endedAt < STEP_MS;
    const timeLeft = follows ? unfinished.timeLeft : this.startClock();
    this.reset();
    // A wait cuts a pause short, and begins with a try unless one has only just failed.
    if (follows && retries.pausedUntil) retries.pauseFor(sender.destination!.pause(1, true));
    else retries.resume();
    if (!isLast) return { serial, tries: Infinity, isLast, timeLeft };
    retries.isLast = true;
    retries.failures = 0;
    this.successesAtLast = retries.successes;
    const tries = LAST_TRIES[keepsOrder(sender.destination) ? "inOrder" : "usual"];
    return (this.last = { serial, tries, isLast, timeLeft });
  }

  /** Starts the sends that can start, and says whether to wait on. */
  step(wait: Wait): boolean {
    const { sender } = this;
    const { destination, retries } = sender;
    if (!destination) return false;
    destination.poll?.();
    // A backend that is known to be down gets one try from a flush.
    if (!wait.isLast)
      wait.tries = Math.min(wait.tries, Math.max(retries.failures + 1, destination.tries));
    else if (retries.successes > this.successesAtLast) wait.tries = LAST_TRIES.usual;
    const timeLeft = wait.timeLeft();
    if (timeLeft <= 0 || retries.failures >= wait.tries) return false;
    // A destination that keeps the order does so for half of the time.
    const isInOrder = keepsOrder(destination);
    sender.isHurried ||=
      timeLeft < (isInOrder ? 0.5 : 0.9) * (this.timeout ?? 0) ||
      ending.timeLeft() < (isInOrder ? EXIT_MS / 2 : Infinity);
    if (uptime() >= retries.pausedUntil) retries.pausedUntil = 0;
    sender.pump();
    const isMoving =
      sender.flights.size > 0 ||
      (retries.pausedUntil > 0 &&
        retries.pausedUntil - uptime() < Math.min(timeLeft, ending.timeLeft()));
    return isMoving && retries.failures < wait.tries && sender.owes(wait.serial);
  }

  /** Gives whether the records have gone. A pause always keeps the process alive, and a send only with `keepsProcess`.
   * Each wait starts its own sends, so that on Workers they belong to its request. */
  async run(wait: Wait, keepsProcess: boolean): Promise<boolean> {
    const { sender } = this;
    this.count++;
    while (this.step(wait)) await this.sleep(keepsProcess || !sender.flights.size);
    if (!--this.count) sender.isHurried = false;
    if (!sender.length) this.reset();
    if (!sender.owes(wait.serial)) return true;
    if (wait.isLast) sender.isStopped = true;
    else this.unfinished = { ...wait, endedAt: uptime() };
    return false;
  }

  /** Tells the waits that a send has ended. */
  wake(): void {
    for (const wake of this.sleepers) wake();
  }

  private startClock(): () => number {
    if (this.timeout) return startCountdown(this.timeout);
    const { retries } = this.sender;
    let seen = retries.successes;
    let timeLeft = startCountdown(PATIENCE_MS);
    return () => {
      if (seen !== retries.successes) {
        seen = retries.successes;
        timeLeft = startCountdown(PATIENCE_MS);
      }
      return timeLeft();
    };
  }

  private sleep(keepsProcess: boolean): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        stop();
        this.sleepers.delete(wake);
        resolve();
      };
      const stop = startTimer(
        wake,
        Math.min((this.timeout ?? Infinity) / 10, STEP_MS),
        keepsProcess,
      );
      this.sleepers.add(wake);
    });
  }
}
