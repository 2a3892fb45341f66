// A worker thread is stopped with no warning when its parent exits. So it keeps the number of records that it holds in
// shared memory, and the parent's exit asks it to deliver them, waits, and counts the rest.
import { sessionOf } from "@emitlog/log/internal";
import { ending, type Holder, Losses, NOT_DELIVERED } from "@emitlog/log/internal/delivery";
import type { Worker } from "node:worker_threads";
import { builtin } from "../common/runtime.ts";

const KEY = "emitlog.holdings";
/** The first place in the table is 0 until the process ends, and then has the milliseconds that are left. Each thread has one of the others, by its id. */
const PLACES = 4096;

const placeOf = (threadId: number): number => 1 + (threadId % (PLACES - 1));

type WaitAsync = (table: Int32Array, place: number, value: number) => { value: unknown };

let table: Int32Array | undefined;
let parent: Holder | undefined;
let workers = 0;

function count(losses: Losses, place: number): void {
  losses.noteWriter();
  losses.add(Math.max(Atomics.exchange(table!, place, 0), 0), "ended", NOT_DELIVERED);
}

function createParent(shared: Int32Array, losses: Losses): Holder {
  function deliver(): boolean {
    if (!Atomics.compareExchange(shared, 0, 0, Math.max(ending.timeLeft(), 1)))
      Atomics.notify(shared, 0);
    return shared.some((held, place) => place && held > 0);
  }
  const giveUp = (): void => shared.forEach((held, place) => place && held && count(losses, place));
  // The workers have the same deadline, and then need the extra time for their own warnings.
  return {
    deliver,
    report: () => ending.finish({ deliver, giveUp, report: () => losses.report() }),
  };
}

function joinParent(shared: Int32Array, threadId: number): void {
  // Another copy of this package has joined for this thread.
  if (ending.onHeld) return;
  ending.onHeld = (change) => void Atomics.add(shared, placeOf(threadId), change);
  const { value } = (Atomics as unknown as { waitAsync: WaitAsync }).waitAsync(shared, 0, 0);
  void Promise.resolve(value).then(() => ending.finishAll(Atomics.load(shared, 0)));
}

/** Has this thread's parent count what it holds. The result is to be told of each worker that this thread starts. */
export function shareHoldings(): (worker: Worker) => void {
  const { getEnvironmentData, setEnvironmentData, threadId } = builtin("worker_threads");
  const losses = new Losses("worker thread", sessionOf());
  if (!table) {
    const given = getEnvironmentData(KEY) as Int32Array | undefined;
    table = given ?? new Int32Array(new SharedArrayBuffer(4 * PLACES));
    setEnvironmentData(KEY, table);
    if (!given) parent = createParent(table, losses);
    else if (threadId) joinParent(table, threadId);
  }
  return (worker) => {
    const place = placeOf(worker.threadId);
    workers++;
    if (parent) ending.watch(parent);
    worker.once("exit", () => {
      if (!--workers && parent) ending.forget(parent);
      count(losses, place);
      losses.warn();
    });
  };
}
