// `--tail`: the last lines of one or more logs.
import type { Item } from "../reading/line-reader.ts";
import type { Printer } from "./print.ts";

/** A longer tail is kept as text. A record takes more memory, and keeps its whole chunk of the file alive. */
const MAX_WAITING = 1000;
/** So is a longer line, of which `--hide` or `--only` may leave little. */
const MAX_LENGTH = 4096;

interface Line {
  time: number;
  /** It is empty while the line waits to be formatted. */
  text: string;
}

/** Holds the last lines. Most are soon pushed out by later ones, so it formats them as late as it can. */
export class Tail {
  /** By log, a ring of its last lines, and how many lines it has had in all. */
  private readonly logs = new Map<unknown, { ring: Line[]; total: number }>();
  private readonly waiting = new Map<Line, [item: Item, label: string]>();

  constructor(
    private readonly count: number,
    private readonly print: Printer,
    private readonly changesLayout: (item: Item) => boolean,
  ) {}

  add(source: unknown, item: Item, label: string): void {
    const line = { time: item.time, text: "" };
    if (this.count > MAX_WAITING || this.changesLayout(item) || item.text.length > MAX_LENGTH) {
      // The earlier lines must look as they would have before this one.
      for (const earlier of this.waiting.keys()) this.format(earlier);
      line.text = this.print(item, label);
    } else if (this.count) this.waiting.set(line, [item, label]);
    if (this.count) this.keep(source, line);
  }

  /** Several logs are merged by time. */
  read(): string {
    const all = [...this.logs.values()].flatMap(({ ring, total }) => {
      const oldest = total % this.count;
      return [...ring.slice(oldest), ...ring.slice(0, oldest)];
    });
    if (this.logs.size > 1) all.sort((first, second) => first.time - second.time || 0);
    return all
      .slice(-this.count)
      .map((line) => this.format(line))
      .join("");
  }

  private keep(source: unknown, line: Line): void {
    let log = this.logs.get(source);
    if (!log) this.logs.set(source, (log = { ring: [], total: 0 }));
    const place = log.total++ % this.count;
    this.waiting.delete(log.ring[place]!);
    log.ring[place] = line;
  }

  private format(line: Line): string {
    const given = this.waiting.get(line);
    this.waiting.delete(line);
    if (given) line.text = this.print(...given);
    return line.text;
  }
}
