import { EXIT_MS } from "../../delivery/ending.ts";
import type { Queued } from "../../delivery/queue.ts";

/** A record that waits for a destination. */
export interface Pending<Payload> extends Queued {
  payload: Payload;
  /** Whether an output logged it. What a send logs while it has only such records is a loop. */
  isFromOutput: boolean;
  /** How many of its sends have failed, and how many of those may have arrived all the same. */
  failures: number;
  doubts: number;
  /** The most records in a group that it leads. It is lowered when its group is halved. */
  maxGroup: number;
  /** How many times in a row it has failed by itself while others got through. */
  blame: number;
  /** Whether it has failed as a witness. It may be bad itself, so its later outcomes prove nothing. */
  isBadWitness: boolean;
}

/** A send that is worth another try. */
export interface Failure {
  kind: "failed";
  error: unknown;
  mayHaveArrived?: boolean;
  /** Whether the platform has dropped it, which says nothing of the backend. */
  isDropped?: boolean;
  /** The milliseconds before which no send can succeed. */
  retryAfter?: number;
}

/** How a send has ended. */
export type Outcome =
  | { kind: "delivered" | "too large" }
  | { kind: "refused"; count: number; why: string; status: number }
  | Failure;

/** The outcome of a send that needs the event loop, when that will not run again. Its pause outlasts the exit, so no other send follows. */
export const NOT_AT_EXIT: Failure = {
  kind: "failed",
  error: "the process ends",
  retryAfter: 2 * EXIT_MS,
};

/** A send that can be called off. */
export interface Sending {
  /** Stops it, and says whether it may arrive all the same. */
  abort(): boolean;
}

/** What takes the records away. */
export interface BatchDestination<Payload> {
  /** How many sends may be under way at once. One keeps the order. */
  readonly maxSends: number;
  /** How many failures in a row end a flush, and are worth a report. */
  readonly tries: number;
  /** Makes one try, and never throws. `isRepeat` says that this is the last one for some of the records. */
  send(payloads: Payload[], done: (outcome: Outcome) => void, isRepeat: boolean): Sending | void;
  /** The milliseconds to wait after that many failures in a row. `isLast` says that the output is ending. */
  readonly pause: (failures: number, isLast: boolean) => number;
  /** Ends the sends that have had their answer, when there is no event loop to do that. */
  poll?(): void;
}

/** Such a destination is a function of the program's, which keeps the process alive by itself and cannot be called off. */
export const keepsOrder = (destination?: { maxSends: number }): boolean =>
  destination?.maxSends === 1;
