import { builtin } from "../builtin.ts";
import type { Hints, Sink } from "./sink.ts";

/** In characters. Larger writes are no faster. */
const CAPACITY = 1 << 16;

/** Gathers the lines of one turn of the event loop into one write. */
export class LineBuffer {
  // The module's own functions, which a test's fake timers leave alone.
  private readonly setImmediate = builtin("timers").setImmediate;
  private readonly clearImmediate = builtin("timers").clearImmediate;
  private scheduled?: NodeJS.Immediate;
  private sink?: Sink;
  private text = "";
  private count = 0;
  private isAscii: boolean | undefined = true;

  add(sink: Sink, line: string, hints?: Hints): void {
    // Two sinks may be one terminal, so their lines keep their order.
    if (sink !== this.sink) this.flush();
    this.sink = sink;
    this.text += line;
    this.count++;
    this.isAscii &&= hints?.isAscii;
    if (this.text.length >= CAPACITY || sink.isWatched?.()) this.flush();
    else this.scheduled ??= this.setImmediate(this.flush);
  }

  readonly flush = (): void => {
    const { sink, text, count, isAscii } = this;
    this.isAscii = true;
    this.text = "";
    this.count = 0;
    if (this.scheduled) this.clearImmediate(this.scheduled);
    this.scheduled = undefined;
    if (count) sink!.write(text, count, { time: Date.now(), isAscii });
  };
}
