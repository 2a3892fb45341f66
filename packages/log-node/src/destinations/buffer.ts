import { Bytes } from "@emitlog/log/internal";
import { builtin } from "../builtin.ts";
import type { Sink } from "./sink.ts";

/** In bytes. Larger writes are no faster. */
const CAPACITY = 1 << 16;

/** Where lines are encoded, and wait to go out in one write. */
export class LineBuffer {
  // The module's own functions, which a test's fake timers leave alone.
  private readonly setImmediate = builtin("timers").setImmediate;
  private readonly clearImmediate = builtin("timers").clearImmediate;
  private scheduled: NodeJS.Immediate | undefined = undefined;
  private readonly bytes = new Bytes();
  private sink: Sink | undefined = undefined;
  /** The whole lines that wait. A getter may flush them while the next one is being encoded. */
  private start = 0;
  private end = 0;
  private count = 0;

  /** Gives the bytes to add a line to. */
  startLine(sink: Sink): Bytes {
    const { bytes } = this;
    // Two sinks may be one terminal, so their lines keep their order.
    if (sink !== this.sink) this.flush();
    this.sink = sink;
    if (this.count) bytes.length = this.end;
    else {
      bytes.clear();
      this.start = this.end = 0;
    }
    return bytes;
  }

  endLine(): void {
    this.bytes.addByte(0x0a);
    this.end = this.bytes.length;
    this.count++;
  }

  /** Flushes at the end of this turn of the event loop, or now if it is full. */
  flushSoon(): void {
    if (this.end >= CAPACITY) this.flush();
    else this.scheduled ??= this.setImmediate(this.onTurnEnd);
  }

  flush(time: number = Date.now()): void {
    const { start, end, count } = this;
    this.start = end;
    this.count = 0;
    if (this.scheduled) this.clearImmediate(this.scheduled);
    this.scheduled = undefined;
    if (count) this.sink!.write({ array: this.bytes.array, start, end, count, time });
  }

  private readonly onTurnEnd = (): void => this.flush();
}
