import type { SinkHost } from "./sink.ts";

const countLines = (count: number): string => `${count} log ${count === 1 ? "line" : "lines"}`;

/** Two counts may be the same, and each has to be said. */
let reportCount = 0;

/** Keeps count of what a destination failed to take, and says so. */
export class LostLines {
  count = 0;
  private isReported = false;
  private readonly name: string;
  private readonly host: SinkHost;

  constructor(name: string, host: SinkHost) {
    this.name = name;
    this.host = host;
  }

  add(count: number, cause: unknown): void {
    this.count += count;
    if (this.isReported) return;
    this.isReported = true;
    const reason = (cause as Error | undefined)?.message ?? String(cause);
    this.host.report(
      `Cannot write to ${this.name}, so lines are lost until it recovers: ${reason}`,
    );
  }

  /** The line that marks the gap, for a destination that works again. */
  notice(descriptor?: number): string {
    return this.host.formatNotice(this.summary(), descriptor);
  }

  /** Reports a gap that the destination itself will never be told of. */
  reportRest(unconfirmed: number): void {
    if ((this.count += unconfirmed)) this.host.report(this.summary(), `loss ${++reportCount}`);
    this.count = 0;
  }

  private summary(): string {
    return `Lost ${countLines(this.count)} that could not be written to ${this.name}`;
  }
}
