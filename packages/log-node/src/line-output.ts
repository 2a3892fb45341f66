import type { Entry, Format, Output } from "@emitlog/log/internal";
import { LineBuffer } from "./destinations/buffer.ts";
import type { Sink } from "./destinations/sink.ts";
import { removeColors } from "./text/palette.ts";

const [ERROR, WARNING] = [0, 1];

/** An output that writes one format to one destination. */
export class LineOutput implements Output<string> {
  readonly format: Format;
  readonly sinks: Sink[];
  hasColor = false;
  /** Text is styled once for all outputs. These sinks must get it without. */
  colorless: Sink[] | undefined = undefined;
  private readonly buffer = new LineBuffer();
  private isBuffered: boolean;

  constructor(format: Format, sinks: Sink[], isBuffered: boolean) {
    this.format = format;
    this.sinks = sinks;
    // No later turn comes once the process is exiting.
    this.isBuffered = isBuffered && !(process as { _exiting?: boolean })._exiting;
  }

  render(entry: Entry): string {
    return this.format.render(entry);
  }

  write(entry: Entry, line?: string): void {
    const { sinks, buffer, format } = this;
    const { levelIndex } = entry.logger;
    const sink = sinks[levelIndex > WARNING ? sinks.length - 1 : 0]!;
    if (line === undefined && !format.encode) line = format.render(entry);
    if (this.colorless?.includes(sink)) line = removeColors(line!, entry.logger.level);

    const out = buffer.startLine(sink);
    if (line === undefined) format.encode!(entry, out);
    else out.addText(line);
    buffer.endLine();

    if (this.isBuffered && levelIndex !== ERROR && !sink.isWatched?.()) buffer.flushSoon();
    else buffer.flush(entry.time);
  }

  flush(): Promise<void> | void {
    this.buffer.flush();
    // Only a stream has anything to wait for, and it is never one of two sinks.
    return this.sinks[0]!.flush?.();
  }

  reopen(): void {
    this.buffer.flush();
    for (const sink of this.sinks) sink.reopen?.();
  }

  /** Later `exit` listeners may still log, so from here on each line is written at once. */
  exit(): void {
    this.buffer.flush();
    this.isBuffered = false;
    for (const sink of this.sinks) sink.exit?.();
  }

  close(): void {
    for (const sink of this.sinks) sink.close?.();
  }
}
