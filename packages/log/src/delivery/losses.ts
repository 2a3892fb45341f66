// The one counter of lost records. It warns of them, and calls the writer's `onLoss`.
import { isThenable } from "../common/kinds.ts";
import type { Loss } from "../common/options.ts";
import type { Host } from "../writer/engine/platform.ts";
import { report } from "../writer/reports.ts";
import { type RunningWriter, sessionOf } from "../writer/running-writer.ts";
import { ending, type Holder } from "./ending.ts";
import { startTimer, uptime } from "./real-time.ts";

/** A loss that goes on gets a warning at most this often. */
const WARN_MS = 60_000;
/** `onLoss` is called at most this often, until the end. */
const ANNOUNCE_MS = 1000;

export const NOT_DELIVERED = "they were not delivered before the end";
export const UNCONFIRMED = "they were sent, but no answer came in time, so they may have arrived";

export class Losses implements Holder {
  /** How many records no warning has counted yet. */
  count = 0;
  /** By the kind of warning, how many records it has yet to count. */
  private readonly owed = new Map<string, { count: number; why: string }>();
  private readonly warnedAt = new Map<string, number>();
  /** What `onLoss` has not been told yet. */
  private readonly news = new Map<Loss["reason"], number>();
  private announcedAt = -Infinity;
  private stopTimer: (() => void) | undefined = undefined;
  /** How many calls of `onLoss` are running. */
  private depth = 0;

  constructor(
    protected readonly output: string,
    /** The writer whose records these are. It may have closed by the time that they are lost. */
    public writer: Host | undefined = undefined,
  ) {}

  /** Has the running writer get the losses from now on. */
  noteWriter(): void {
    this.writer = sessionOf() ?? this.writer;
  }

  /** Losses of one `kind` share a warning, which gives the last `why`. */
  add(count: number, reason: Loss["reason"], why: string, kind: string = reason): void {
    if (!count) return;
    this.owe(count, why, kind);
    if (!this.writer?.onLoss) return;
    this.news.set(reason, count + (this.news.get(reason) ?? 0));
    // `onLoss` may have logged this record. To announce it by itself would start a loop.
    if (this.writer.outputDepth() > 1) return;
    this.stopTimer ??= startTimer(
      () => this.announce(),
      Math.max(this.announcedAt + ANNOUNCE_MS - uptime(), 0),
    );
  }

  /** Warns of each kind that has had no warning for a while. At the end, `report` has the last word. */
  warn(): void {
    if (this.count && !ending.isNow) this.say(WARN_MS);
  }

  /** Warns of all that is left. */
  report(): void {
    this.announce();
    this.say(0);
  }

  /** Adds to the count of the next warning, and tells `onLoss` nothing. */
  protected owe(count: number, why: string, kind: string): void {
    this.owed.set(kind, { count: count + (this.owed.get(kind)?.count ?? 0), why });
    ending.watch(this, (this.count += count));
  }

  /** Notes that a warning has counted that kind, and gives its count. */
  protected settle(kind: string): number {
    const count = this.owed.get(kind)?.count ?? 0;
    this.owed.delete(kind);
    this.count -= count;
    return count;
  }

  protected describe(count: number, why: string): string {
    return `${this.output} lost ${count} log ${count === 1 ? "record" : "records"}: ${why}`;
  }

  private say(quietMs: number): void {
    for (const [kind, { why }] of [...this.owed]) {
      if (!this.owed.has(kind) || uptime() - (this.warnedAt.get(kind) ?? -Infinity) < quietMs)
        continue;
      this.warnedAt.set(kind, uptime());
      // A worker thread is stopped as soon as it holds nothing, so it holds these until the warning is out.
      const count = this.settle(kind);
      report(this.describe(count, why), sessionOf() ?? (this.writer as RunningWriter));
      this.watch();
    }
  }

  private announce(): void {
    const { writer, output } = this;
    const news = [...this.news];
    this.news.clear();
    this.stopTimer?.();
    this.stopTimer = undefined;
    this.watch();
    const fail = (error: unknown): void =>
      writer!.warnOnce(`onLoss failed: ${writer!.describe(error)}`, "onLoss");
    for (const [reason, count] of news) {
      this.announcedAt = uptime();
      try {
        // It runs as an output does, so that the writer knows the lines that it logs.
        const run = { depth: ++this.depth };
        const result = writer?.runOutput(() => writer.onLoss?.({ count, output, reason }), run);
        if (isThenable(result)) result.then(undefined, fail);
      } catch (error) {
        fail(error);
      }
      this.depth--;
    }
  }

  protected watch(): void {
    if (this.count || this.news.size) ending.watch(this, this.count);
    else ending.forget(this);
  }
}
