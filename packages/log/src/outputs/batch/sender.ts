// Holds an output's records, and has the destination send those that are due.
import { WARNING } from "../../common/thresholds.ts";
import { type Losses, NOT_DELIVERED, UNCONFIRMED } from "../../delivery/losses.ts";
import { type GroupLimits, Queue } from "../../delivery/queue.ts";
import { outsideContext } from "../../records/context.ts";
import { asOutput } from "../../writer/running-writer.ts";
import {
  type BatchDestination,
  keepsOrder,
  type Outcome,
  type Pending,
  type Sending,
} from "./destination.ts";
import { type Group, Retries } from "./retries.ts";

/** The bytes of memory that the records of one output may hold, unless `maxQueued` is given. */
const MAX_MEMORY = 32 << 20;

export interface SendLimits extends GroupLimits {
  maxQueued: number | undefined;
}

/** A send that is under way. */
interface Flight<Payload> extends Group<Payload> {
  sending?: Sending | void;
}

const recordsOf = <Payload>({ records, accused }: Group<Payload>): Pending<Payload>[] =>
  accused ? records.concat(accused) : records;

export class Sender<Payload> {
  destination: BatchDestination<Payload> | undefined = undefined;
  readonly queue: Queue<Pending<Payload>> = new Queue();
  readonly retries: Retries<Payload>;
  readonly flights: Set<Flight<Payload>> = new Set();
  /** How many records it has now, and how many it has had. */
  length = 0;
  serial = 0;
  /** The records up to this serial are sent even if they fill no group. */
  dueSerial = 0;
  /** Whether time is short. The most severe records then go first, in as many sends as are allowed. */
  isHurried = false;
  /** Whether the last tries are over. */
  isStopped = false;
  /** The limits of a group, which are lower for a while after a request was too large. */
  private readonly groupLimits: GroupLimits;
  /** The memory of the records that have left the queue for a send. */
  private memoryOutside = 0;
  private isPumping = false;

  constructor(
    private readonly limits: SendLimits,
    private readonly losses: Losses,
    private readonly onLanded: (outcome: Outcome) => void,
  ) {
    this.retries = new Retries(this.queue, losses);
    this.groupLimits = { ...limits };
  }

  add(
    payload: Payload,
    levelIndex: number,
    bytes: number,
    memory: number,
    isFromOutput: boolean,
  ): void {
    const serial = ++this.serial;
    this.queue.push({
      payload,
      serial,
      levelIndex,
      bytes,
      memory,
      isFromOutput,
      failures: 0,
      doubts: 0,
      maxGroup: Infinity,
      blame: 0,
      isBadWitness: false,
    });
    this.length++;
    if (this.retries.needsWitness && !isFromOutput) this.retries.resume();
  }

  /** Has all records so far go when they can, and gives the last serial. */
  makeDue(): number {
    return (this.dueSerial = this.serial);
  }

  /** Whether a record up to that serial is under way or is still to go. */
  owes(serial: number): boolean {
    return (
      (this.queue.peek()?.serial ?? NaN) <= serial ||
      [...this.flights].some((flight) =>
        recordsOf(flight).some((record) => record.serial <= serial),
      )
    );
  }

  pump(): void {
    // A send may log, or ask for a flush.
    if (this.isPumping) return;
    this.isPumping = true;
    for (let group; (group = this.takeNext());) this.launch(group);
    this.isPumping = false;
    this.trim();
  }

  /** Calls off the sends. One that may arrive is counted, since it would be there twice if it were sent again. */
  recall(): void {
    for (const flight of this.flights) {
      this.flights.delete(flight);
      const { sending, records, accused = [] } = flight;
      this.queue.putBack(accused);
      // A call of the program's function shares its warning with the records behind it.
      if (!sending) this.losses.add(records.length, "unconfirmed", NOT_DELIVERED, "ended");
      else if (sending.abort()) this.losses.add(records.length, "unconfirmed", UNCONFIRMED);
      else this.queue.putBack(records);
    }
    this.measure();
  }

  /** Counts all that is left as lost. It gives the groups of records that have surely not arrived. */
  giveUp(): Payload[][] {
    const { queue, losses } = this;
    const groups: Payload[][] = [];
    this.recall();
    while (queue.length) {
      const group = queue.takeGroup(this.groupLimits);
      const unsent = group.filter(({ doubts }) => !doubts).map(({ payload }) => payload);
      losses.add(group.length - unsent.length, "unconfirmed", UNCONFIRMED);
      losses.add(unsent.length, "ended", NOT_DELIVERED);
      if (unsent.length) groups.push(unsent);
    }
    this.measure();
    return groups;
  }

  private takeNext(): Group<Payload> | undefined {
    const { queue, retries, destination, groupLimits, isHurried } = this;
    if (!destination || this.isStopped || retries.pausedUntil || !queue.length) return undefined;
    const sends = this.flights.size;
    // The worst records do not wait for slow answers to lesser ones.
    const next = queue.peek(isHurried)!;
    const isUrgent = isHurried && !keepsOrder(destination) && next.levelIndex <= WARNING;
    if (sends >= (retries.failures ? 1 : destination.maxSends) + Number(isUrgent)) return undefined;
    // Each further send needs a longer queue, so that a light load stays in order.
    const fullGroups = Math.max(
      queue.length / groupLimits.maxRecords,
      (queue.bytes - 1) / groupLimits.maxBytes,
    );
    const isFull = fullGroups >= sends + 1 || queue.length >= (this.limits.maxQueued ?? Infinity);
    const isDue = (isHurried || sends !== 1) && queue.peek()!.serial <= this.dueSerial;
    if (!isFull && !isDue && !next.failures) return undefined;
    const maxRecords = Math.min(groupLimits.maxRecords, next.maxGroup);
    return { records: queue.takeGroup({ ...groupLimits, maxRecords }, isHurried) };
  }

  private launch(flight: Flight<Payload>): void {
    const { records } = flight;
    const round = this.retries.failures;
    const depth = records.every(({ isFromOutput }) => isFromOutput) ? 2 : 1;
    const payloads = records.map(({ payload }) => payload);
    const isRepeat = records.some(({ doubts }) => doubts);
    const done = (outcome: Outcome): void => this.land(flight, outcome, round);
    this.flights.add(flight);
    this.measure();
    const send = (): Sending | void => this.destination!.send(payloads, done, isRepeat);
    flight.sending = outsideContext(() => asOutput(send, { depth }));
  }

  private land(flight: Flight<Payload>, outcome: Outcome, round: number): void {
    if (!this.flights.delete(flight)) return;
    const { retries, groupLimits, limits } = this;
    const { records, accused = [] } = flight;
    this.queue.putBack(accused);
    if (outcome.kind === "failed") {
      const witness = retries.fail(flight, outcome, round, this.destination!, this.isHurried);
      if (witness) return this.launch(witness);
    } else if (outcome.kind === "too large") {
      const bytes = records.reduce((sum, record) => sum + record.bytes, 0);
      groupLimits.maxBytes = Math.min(groupLimits.maxBytes, bytes / 2);
      this.queue.putBack(records);
      this.dueSerial = Math.max(this.dueSerial, records[records.length - 1]!.serial);
    } else {
      if (outcome.kind === "refused")
        this.losses.add(outcome.count, "refused", outcome.why, `status ${outcome.status}`);
      retries.succeed(flight);
      // A lowered limit grows back slowly under load, and at once when the backlog is gone.
      const grown = this.length > records.length ? 1.1 * groupLimits.maxBytes : Infinity;
      groupLimits.maxBytes = Math.min(grown, limits.maxBytes);
    }
    this.measure();
    this.trim();
    this.onLanded(outcome);
  }

  private measure(): void {
    this.length = this.queue.length;
    this.memoryOutside = 0;
    for (const records of [...this.flights].map(recordsOf)) {
      this.length += records.length;
      for (const { memory } of records) this.memoryOutside += memory;
    }
  }

  private trim(): void {
    const { queue } = this;
    const { maxQueued } = this.limits;
    while (queue.length > (maxQueued ?? 0)) {
      if (!maxQueued && queue.memory + this.memoryOutside <= MAX_MEMORY) return;
      queue.takeLeastSevere("oldest");
      this.length--;
      const why = `the least severe were dropped, because more than ${maxQueued ? "maxQueued" : "32 MB"} were waiting`;
      this.losses.add(1, "overflow", why);
    }
  }
}
