import { Losses } from "@emitlog/log/internal/delivery";
import type { Loss } from "@emitlog/log/types";
import type { DestinationHost } from "./destination.ts";

/** Whatever their reasons, a destination's losses share one warning. */
const KIND = "lines";

/** The counter for a destination. If that works again, the warning goes into it, and marks the gap. */
export class LostLines extends Losses {
  private hasFailed = false;

  constructor(
    name: string,
    private readonly host: DestinationHost,
    /** Whether the end has to give a count. After a failure alone, as under `| head`, its report is enough. */
    private needsCount = false,
  ) {
    super(name, host.writer);
  }

  lose(count: number, reason: Loss["reason"]): void {
    this.needsCount ||= count > 0 && reason !== "failed";
    this.add(count, reason, "", KIND);
  }

  /** Counts lines that a failure has cost, and reports the first cause at once. */
  fail(count: number, cause: unknown, reason: Loss["reason"] = "failed"): void {
    this.lose(count, reason);
    if (this.hasFailed) return;
    this.hasFailed = true;
    const why = (cause as Error | undefined)?.message ?? String(cause);
    this.host.writer.warnOnce(
      `Cannot write to ${this.output}, so lines are lost until it recovers: ${why}`,
    );
  }

  /** Says something else about this destination. */
  reportOnce(predicate: string): void {
    this.host.writer.warnOnce(`The destination ${this.output} ${predicate}`);
  }

  /** Takes the count for a `notice`. If that is not written after all, `restore` gives it back. */
  take(): number {
    const count = this.settle(KIND);
    this.watch();
    return count;
  }

  restore(count: number): void {
    if (count) this.owe(count, "", KIND);
  }

  /** For a destination that takes over the same pipe. */
  handTo(successor: LostLines): void {
    successor.needsCount ||= this.needsCount;
    successor.restore(this.take());
  }

  notice(count: number, descriptor?: number): string {
    return this.host.formatNotice(this.describe(count), descriptor);
  }

  override report(): void {
    if (!this.needsCount && !this.writer?.onLoss) this.take();
    super.report();
  }

  protected override describe(count: number): string {
    return `Lost ${count} log ${count === 1 ? "line" : "lines"} that could not be written to ${this.output}`;
  }
}
