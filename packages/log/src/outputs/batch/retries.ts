// What becomes of records whose send has failed. A backend that is down costs none of them, and one that it never
// takes holds up no other. Only a success tells the two apart, so now and then a single record is sent as a probe.
import { type Losses, UNCONFIRMED } from "../../delivery/losses.ts";
import type { Queue } from "../../delivery/queue.ts";
import { uptime } from "../../delivery/real-time.ts";
import type { Carrier, Failure, Pending } from "./carrier.ts";

/** How many failures in a row come before a probe. A probe may overtake, so a carrier that keeps the order waits longer. */
const BEFORE_PROBE = 2;
const BEFORE_PROBE_IN_ORDER = 10;
/** How many failures after a success are put down to the suspects. Any more look like an outage. */
const CREDIT = 4;
/** The blame at which a single record is given up. */
const MAX_BLAME = 5;

/** Records that are sent together. */
export interface Group<Payload> {
  records: Pending<Payload>[];
  /** It is set for a suspect: a group that goes on failing while others get through. */
  blame?: number;
  /** Whether it waits for the next interval, as a single suspect does between its tries. */
  isResting?: boolean;
}

export class Retries<Payload> {
  /** How many rounds of sends have failed in a row. */
  failures = 0;
  /** Nothing is sent before this time. It is 0 when there is no pause. */
  pausedUntil = 0;
  /** The part of the pause that the backend has asked for. */
  askedUntil = 0;
  /** Whether the output is ending, so that these are the last tries. */
  isLast = false;
  readonly suspects: Group<Payload>[] = [];
  successes = 0;
  private credit = 0;

  constructor(
    private readonly queue: Queue<Pending<Payload>>,
    private readonly losses: Losses,
  ) {}

  wakeSuspects(): void {
    for (const group of this.suspects) group.isResting = false;
  }

  /** The probe or the suspect that is to go in place of the queue's next group, if any. */
  take({ maxSends }: Carrier<Payload>): Group<Payload> | undefined {
    const { queue, failures, suspects } = this;
    if (failures && queue.length) {
      const before = maxSends > 1 || this.isLast ? BEFORE_PROBE : BEFORE_PROBE_IN_ORDER;
      // The record at either end may be the bad one, so there are two probes.
      const probe = (failures % (before + 2)) - before;
      if (probe < 0) return undefined;
      const one = { maxRecords: 1, maxBytes: 0 };
      return { records: probe ? queue.takeGroup(one) : [queue.takeLeastSevere("newest")] };
    }
    const index = suspects.length ? suspects.findIndex(({ isResting }) => !isResting) : -1;
    return index < 0 ? undefined : suspects.splice(index, 1)[0];
  }

  succeed(): void {
    this.failures = 0;
    this.successes++;
    this.credit = CREDIT;
  }

  /** `round` is what `failures` was when the send began, so that sends which fail together count once. */
  fail(group: Group<Payload>, failure: Failure, round: number, carrier: Carrier<Payload>): void {
    const { mayHaveArrived, isBusy, retryAfter } = failure;
    const first = group.records[0]!;
    const isSuspect =
      group.blame !== undefined || (first.failures > 1 && first.successesThen < this.successes);
    const records = group.records.filter((record) => {
      record.failures++;
      record.successesThen = this.successes;
      return !mayHaveArrived || ++record.doubts < 2;
    });
    this.losses.add(group.records.length - records.length, "unconfirmed", UNCONFIRMED);
    if (failure.isDropped) return this.queue.putBack(records);
    const isBlamed = isSuspect && (records.length === 1 || this.credit-- > 0);
    if (!isBlamed || isBusy || retryAfter) {
      // A backend that takes requests and answers late is not down, so its pause does not grow.
      this.failures = Math.max(this.failures, mayHaveArrived ? 1 : round + 1);
      if (retryAfter) this.askedUntil = Math.max(this.askedUntil, uptime() + retryAfter);
      this.pausedUntil = retryAfter
        ? this.askedUntil
        : Math.max(this.askedUntil, uptime() + carrier.pause(this.failures, this.isLast));
    }
    if (!isSuspect || !records.length) return this.queue.putBack(records);
    // A busy backend fails good records too, and more requests would not help it.
    this.setAside(records, (group.blame ?? 0) + (isBlamed ? (isBusy ? 0.25 : 1) : 0));
  }

  /** Halves a suspect, until the record to blame is alone. */
  private setAside(records: Pending<Payload>[], blame: number): void {
    const half = records.length >> 1;
    if (half && blame >= 1)
      this.suspects.push(
        { records: records.slice(0, half), blame: 0 },
        { records: records.slice(half), blame: 0 },
      );
    else if (blame < MAX_BLAME) this.suspects.push({ records, blame, isResting: !half });
    else this.losses.add(1, "refused", "each failed again and again, while others got through");
  }
}
