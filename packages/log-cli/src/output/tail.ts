import type { Item } from "../reading/line-reader.ts";

/** `--tail`: keeps the last lines of one or more logs. They are printed at once, since text takes less memory than records. */
export class Tail {
  private readonly logs = new Map<unknown, { time: number; text: string }[]>();

  constructor(private readonly count: number) {}

  add(log: unknown, { time }: Item, text: string): void {
    const kept = this.logs.get(log) ?? [];
    this.logs.set(log, kept);
    if (kept.push({ time, text }) > 2 * this.count) kept.splice(0, kept.length - this.count);
  }

  /** Several logs are merged by time. */
  read(): string {
    const all = [...this.logs.values()].flatMap((kept) => kept.slice(-this.count));
    if (this.logs.size > 1) all.sort((first, second) => first.time - second.time || 0);
    return all
      .slice(-this.count)
      .map(({ text }) => text)
      .join("");
  }
}
