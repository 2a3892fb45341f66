// What becomes of records whose send has failed. A backend that is down must cost none of them, and a record that it
// never takes must hold up no other. To tell the two apart, a group that keeps failing is followed at once by a
// witness, which is one record by itself. If the witness gets through, the group was to blame, and is halved.
import { type Losses, UNCONFIRMED } from "../../delivery/losses.ts";
import type { Queue } from "../../delivery/queue.ts";
import { uptime } from "../../delivery/real-time.ts";
import { type BatchDestination, type Failure, keepsOrder, type Pending } from "./destination.ts";

/** How often a group fails before it gets a witness. A witness may overtake, so a destination that keeps the order waits
 * longer. The wait is short at the end, and once a bad record has been found. */
const BEFORE_WITNESS = { usual: 3, inOrder: 10, short: 2 };
/** How many times in a row a single record is blamed before it is given up. */
const MAX_BLAME = 6;

/** Records that are sent together. */
export interface Group<Payload> {
  records: Pending<Payload>[];
  /** For a witness, the records that have just failed. They wait for its outcome. */
  accused?: Pending<Payload>[];
  /** Whether a second witness follows if this one fails, since it was one of the accused. */
  mayBeGuilty?: boolean;
}

/** The record that has failed least is the best witness, but one that has failed as a witness comes after all others. */
const rankAsWitness = ({ failures, isBadWitness }: Pending<unknown>): number =>
  failures + (isBadWitness ? 2 ** 32 : 0);

export class Retries<Payload> {
  /** How many rounds of sends have failed in a row. */
  failures = 0;
  successes = 0;
  /** Nothing is sent before this time. It is 0 when there is no pause. */
  pausedUntil = 0;
  /** Whether the output is ending, so that these are the last tries. */
  isLast = false;
  /** Whether all records that wait keep failing. A new one then ends the pause, which may have grown long. */
  needsWitness = false;
  private hasMetBadRecord = false;
  /** The end of the pause that the backend has asked for. */
  private askedUntil = 0;

  constructor(
    private readonly queue: Queue<Pending<Payload>>,
    private readonly losses: Losses,
  ) {}

  /** Pauses for `ms`, or for longer if the backend has asked for that. */
  pauseFor(ms: number): void {
    this.pausedUntil = Math.max(this.askedUntil, uptime() + ms);
  }

  /** Ends the pause, except for what the backend has asked for. */
  resume(): void {
    this.needsWitness = false;
    this.pausedUntil = this.askedUntil > uptime() ? this.askedUntil : 0;
  }

  succeed({ records, accused = [] }: Group<Payload>): void {
    this.failures = 0;
    this.successes++;
    this.needsWitness = false;
    for (const record of accused) {
      record.maxGroup = Math.ceil(accused.length / 2);
      if (accused.length === 1 && !records[0]!.isBadWitness) record.blame++;
    }
  }

  /** Gives the witness, if one is to follow. `round` is what `failures` was at the start, so that sends which fail together count once. */
  fail(
    group: Group<Payload>,
    { mayHaveArrived, isDropped, retryAfter }: Failure,
    round: number,
    destination: BatchDestination<Payload>,
    isHurried: boolean,
  ): Group<Payload> | void {
    const { queue, losses } = this;
    const records = group.records.filter((record) => {
      record.failures++;
      return !mayHaveArrived || ++record.doubts < 2;
    });
    losses.add(group.records.length - records.length, "unconfirmed", UNCONFIRMED);
    if (isDropped) return queue.putBack(records);
    const [first] = records;
    const { accused } = group;
    const isSuspect = records.length === 1 && first!.maxGroup < Infinity;
    if (accused && first && !first.isBadWitness) {
      // A witness that fails speaks for the accused.
      first.isBadWitness = true;
      for (const record of accused) record.blame = 0;
    } else if (isSuspect && !accused && !retryAfter) {
      if (first!.blame >= MAX_BLAME) {
        this.hasMetBadRecord = true;
        return losses.add(1, "refused", "each failed again and again, while others got through");
      }
      // Two tries in a row now and then, or a backend that fails every other request would get it blamed.
      if (first!.failures % 3 === 0) return queue.putBack(records);
    }
    const isStubborn = isSuspect || this.keepsFailing(records, destination);
    if (first && !retryAfter && (accused ? group.mayBeGuilty : isStubborn)) {
      const witness = this.findWitness(records, isHurried);
      if (witness) return witness;
    }
    queue.putBack(records);
    this.needsWitness = isStubborn && !keepsOrder(destination);
    // A backend that takes requests and answers late is not down, so its pause does not grow.
    this.failures = Math.max(this.failures, mayHaveArrived ? 1 : round + 1);
    if (retryAfter) this.askedUntil = Math.max(this.askedUntil, uptime() + retryAfter);
    this.pauseFor(retryAfter ? 0 : destination.pause(this.failures, this.isLast));
  }

  private keepsFailing(
    records: Pending<Payload>[],
    destination: BatchDestination<Payload>,
  ): boolean {
    const { usual, inOrder, short } = BEFORE_WITNESS;
    const limit =
      this.isLast || this.hasMetBadRecord ? short : keepsOrder(destination) ? inOrder : usual;
    return records.some(({ failures }) => failures >= limit);
  }

  /** A group gives the record that would have left first, which keeps the order. A single record gets another from the queue. */
  private findWitness(accused: Pending<Payload>[], isHurried: boolean): Group<Payload> | undefined {
    if (accused.length === 1) {
      const witness = this.queue.takeLowest(rankAsWitness);
      return witness && { records: [witness], accused };
    }
    const worst = accused.reduce((best, next) => (next.levelIndex < best.levelIndex ? next : best));
    const records = accused.splice(isHurried ? accused.indexOf(worst) : 0, 1);
    return { records, accused, mayBeGuilty: true };
  }
}
