import { now } from "../common/time.ts";
import { report } from "../writer/running-writer.ts";

/** How long another library may take to deliver what it holds. */
const PATIENCE_MS = 10_000;

/**
 * Resolves when `start` calls back, or with a report if it never does. The timer also keeps the process alive
 * meanwhile, which a pino transport's thread does not.
 */
export function waitPatiently(name: string, start: (done: () => void) => void): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve) => {
    timer = setTimeout(() => {
      report(
        `${name} had not finished after ${PATIENCE_MS / 1000} seconds, so lines may be missing`,
      );
      resolve();
    }, PATIENCE_MS);
    start(() => resolve());
  }).finally(() => clearTimeout(timer));
}

/** `waitPatiently` for something that has no event, and so has to be looked at. */
export function waitUntil(name: string, isDone: () => boolean): Promise<void> {
  return waitPatiently(name, function check(done, checksLeft = PATIENCE_MS / 5) {
    if (isDone()) done();
    else if (checksLeft) setTimeout(check, 5, done, checksLeft - 1).unref?.();
  });
}

/** A loss that goes on is reported at most this often. */
const QUIET_MS = 60_000;

/** Counts the records that an output has lost, by cause, and says so. */
export class Losses {
  private readonly owed = new Map<string, { count: number; why: string }>();
  private readonly reportedAt = new Map<string, number>();

  constructor(private readonly name: string) {}

  get areOwed(): boolean {
    return this.owed.size > 0;
  }

  /** `why` may have details that differ from one loss of that `kind` to the next. */
  add(count: number, kind: string, why: string = kind): void {
    if (count) this.owed.set(kind, { count: count + (this.owed.get(kind)?.count ?? 0), why });
  }

  /** Reports each kind, unless that was reported a short while ago and this is not the last chance. */
  report(isLastChance = false): void {
    for (const [kind, { count, why }] of this.owed) {
      if (!isLastChance && now() - (this.reportedAt.get(kind) ?? -Infinity) < QUIET_MS) continue;
      this.owed.delete(kind);
      this.reportedAt.set(kind, now());
      report(`${this.name} lost ${count} log ${count === 1 ? "record" : "records"}: ${why}`);
    }
  }
}
