import { ERROR, WARNING } from "@emitlog/log/internal";
import type { Entry, Format, Output } from "@emitlog/log/internal/writer";
import { isExiting } from "../common/runtime.ts";
import type { LineBuffer } from "../destinations/buffer.ts";
import defer * as buffering from "../destinations/buffer.ts";
import { toJournalLines } from "../destinations/journal.ts";
import { type Sink, toText, writeLine } from "../destinations/sink.ts";
import { removeColors } from "./palette.ts";

/** An output that writes one format to one destination. */
export class LineOutput implements Output<string> {
  hasColor = false;
  /** Text is styled once for all outputs. These sinks must get it without. */
  colorless: Sink[] | undefined = undefined;
  /** The sinks whose lines need a priority. */
  journals: Sink[] | undefined = undefined;
  private buffer: LineBuffer | undefined;

  constructor(
    readonly format: Format,
    readonly sinks: Sink[],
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
    const sink = this.sinkFor(entry);
    let line = rendered ?? format.encode?.(entry) ?? format.render(entry);
    if (this.colorless?.includes(sink)) line = removeColors(line as string, entry.logger.level);
    if (this.journals?.includes(sink)) {
      const text =
        typeof line === "string" ? line : toText({ data: line.bytes, size: line.length });
      line = toJournalLines(text, entry, format);
    }
    const { buffer } = this;
    if (!buffer) return writeLine(sink, line, entry);
    buffer.add(sink, line, entry);
    if (levelIndex === ERROR) buffer.flush();
  }

  hasStored(entry: Entry): boolean {
    this.buffer?.flush();
    return !!this.sinkFor(entry).hasStoredAll?.();
  }

  flush(): Promise<void> | void {
    this.buffer?.flush();
    const waits = this.sinks.flatMap((sink) => sink.flush?.() ?? []);
    if (waits.length) return Promise.all(waits).then(() => {});
  }

  reopen(): void {
    this.buffer?.flush();
    for (const sink of this.sinks) sink.reopen?.();
  }

  stopBuffering(): void {
    const { buffer } = this;
    this.buffer = undefined;
    buffer?.flush();
  }

  exit(): void {
    for (const sink of this.sinks) sink.exit?.();
  }

  close(): Promise<unknown> {
    this.onClose();
    return Promise.all(this.sinks.map((sink) => sink.close?.()));
  }

  private sinkFor({ levelIndex }: Entry): Sink {
    return this.sinks[levelIndex > WARNING ? this.sinks.length - 1 : 0]!;
  }
}
