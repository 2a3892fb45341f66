import { ERROR, WARNING } from "@emitlog/log/internal";
import type { Entry, Format, Output } from "@emitlog/log/internal/writer";
import { isExiting } from "../common/runtime.ts";
import type { LineBuffer } from "../destinations/buffer.ts";
import defer * as buffering from "../destinations/buffer.ts";
import { type Destination, writeLine } from "../destinations/destination.ts";
import { toJournalLines } from "../destinations/journal.ts";
import { toText } from "../destinations/lines.ts";
import { removeColors } from "./palette.ts";

/** An output that writes one format to one destination. */
export class LineOutput implements Output<string> {
  hasColor = false;
  /** Text is styled once for all outputs. These destinations must get it without. */
  colorless: Destination[] | undefined = undefined;
  /** The destinations whose lines need a priority. */
  journals: Destination[] | undefined = undefined;
  private buffer: LineBuffer | undefined;

  constructor(
    readonly format: Format,
    readonly destinations: Destination[],
    isBuffered: boolean,
    private readonly onClose: () => void,
  ) {
    if (isBuffered && !isExiting()) this.buffer = new buffering.LineBuffer();
  }

  render(entry: Entry): string {
    return this.format.render(entry);
  }

  write(entry: Entry, rendered?: string): void {
    const { format } = this;
    const { levelIndex } = entry;
    const destination = this.destinationFor(entry);
    let line = rendered ?? format.encode?.(entry) ?? format.render(entry);
    if (this.colorless?.includes(destination))
      line = removeColors(line as string, entry.logger.level);
    if (this.journals?.includes(destination)) {
      const text =
        typeof line === "string" ? line : toText({ data: line.bytes, size: line.length });
      line = toJournalLines(text, entry, format);
    }
    const { buffer } = this;
    if (!buffer) return writeLine(destination, line, entry);
    buffer.add(destination, line, entry);
    if (levelIndex === ERROR) buffer.flush();
  }

  hasStored(entry: Entry): boolean {
    this.buffer?.flush();
    return !!this.destinationFor(entry).hasStoredAll?.();
  }

  flush(): Promise<void> | void {
    this.buffer?.flush();
    const waits = this.destinations.flatMap((destination) => destination.flush?.() ?? []);
    if (waits.length) return Promise.all(waits).then(() => {});
  }

  reopen(): void {
    this.buffer?.flush();
    for (const destination of this.destinations) destination.reopen?.();
  }

  stopBuffering(): void {
    const { buffer } = this;
    this.buffer = undefined;
    buffer?.flush();
  }

  exit(): void {
    for (const destination of this.destinations) destination.exit?.();
  }

  close(): Promise<unknown> {
    this.onClose();
    return Promise.all(this.destinations.map((destination) => destination.close?.()));
  }

  private destinationFor({ levelIndex }: Entry): Destination {
    return this.destinations[levelIndex > WARNING ? this.destinations.length - 1 : 0]!;
  }
}
