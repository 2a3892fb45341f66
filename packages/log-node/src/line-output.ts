import type { LogEvent } from "@emitlog/log";
import {
  ENTRY,
  ERROR,
  type Format,
  levels,
  type Output,
  WARNING,
  type WrittenEvent,
} from "@emitlog/log/internal";
import { LineBuffer } from "./destinations/buffer.ts";
import type { Sink } from "./destinations/sink.ts";
import { removeColors } from "./text/palette.ts";

/** An output that writes one format to one destination. */
export class LineOutput implements Output<string> {
  readonly format: Format;
  readonly render: (event: LogEvent) => string;
  readonly sinks: Sink[];
  /** Text is styled once for all outputs. These sinks must get it without. */
  colorless?: Sink[];
  private buffer?: LineBuffer;

  constructor(
    format: Format,
    render: (event: LogEvent) => string,
    sinks: Sink[],
    isBuffered: boolean,
  ) {
    this.format = format;
    this.render = render;
    this.sinks = sinks;
    // No later turn comes once the process is exiting.
    if (isBuffered && !(process as { _exiting?: boolean })._exiting) this.buffer = new LineBuffer();
  }

  write(line: string, event: WrittenEvent, levelIndex: number): void {
    const { sinks, buffer } = this;
    const sink = sinks[levelIndex > WARNING ? sinks.length - 1 : 0]!;
    const text =
      (this.colorless?.includes(sink) ? removeColors(line, levels[levelIndex]!) : line) + "\n";
    const hints = this.format === "json" ? event[ENTRY] : undefined;
    if (!buffer) return sink.write(text, 1, hints);
    buffer.add(sink, text, hints);
    if (levelIndex === ERROR) buffer.flush();
  }

  flush(): Promise<void> | void {
    this.buffer?.flush();
    // Only a stream has anything to wait for, and it is never one of two sinks.
    return this.sinks[0]!.flush?.();
  }

  reopen(): void {
    this.buffer?.flush();
    for (const sink of this.sinks) sink.reopen?.();
  }

  /** Later `exit` listeners may still log, so from here on each line is written at once. */
  exit(): void {
    this.buffer?.flush();
    this.buffer = undefined;
    for (const sink of this.sinks) sink.exit?.();
  }

  close(): void {
    for (const sink of this.sinks) sink.close?.();
  }
}
