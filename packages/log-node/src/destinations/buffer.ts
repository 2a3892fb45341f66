import { outsideContext } from "@emitlog/log/internal";
import { ending } from "@emitlog/log/internal/delivery";
import type { Encoded, Entry } from "@emitlog/log/internal/writer";
import { builtin } from "../common/runtime.ts";
import { NEWLINE, type Sink, writeLine } from "./sink.ts";

/** In bytes. Larger writes are no faster. */
const CAPACITY = 1 << 16;
/** The most that a line may take here. A longer one is written by itself. */
const MAX_LINE = 1 << 14;

/** By size in steps of 64 bytes, views of the start of the array that lines are encoded in. */
let views: Uint8Array[] = [];
let viewed: Uint8Array | undefined;

/** A view that covers the line. Making an exact one for each line would cost more than copying it. */
function viewOf({ bytes, length }: Encoded): Uint8Array {
  if (bytes !== viewed) {
    viewed = bytes;
    views = new Array(MAX_LINE >> 6);
  }
  return (views[length >> 6] ??= bytes.subarray(0, (length | 63) + 1));
}

/** Gathers the lines of one turn of the event loop into one write. */
export class LineBuffer {
  // The module's own functions, which a test's fake timers leave alone.
  private readonly setImmediate = builtin("timers").setImmediate;
  private readonly clearImmediate = builtin("timers").clearImmediate;
  private scheduled: NodeJS.Immediate | undefined = undefined;
  private readonly bytes = Buffer.allocUnsafeSlow(CAPACITY + MAX_LINE);
  private sink: Sink | undefined = undefined;
  private size = 0;
  private count = 0;
  private depth = 0;
  private levelIndex = 0;

  add(sink: Sink, line: Encoded | string, entry: Entry): void {
    const { depth, levelIndex } = entry;
    const isText = typeof line === "string";
    const isLong = (isText ? 3 : 1) * line.length >= MAX_LINE;
    // Two sinks may be one terminal, so their lines keep their order.
    if (sink !== this.sink || isLong || this.wouldOverfill(sink.room, line)) this.flush();
    if (isLong) return writeLine(sink, line, entry);
    this.sink = sink;
    if (!isText) this.bytes.set(viewOf(line), this.size);
    this.size += isText ? this.bytes.write(line, this.size) : line.length;
    this.bytes[this.size++] = NEWLINE;
    if (!this.count || levelIndex < this.levelIndex) this.levelIndex = levelIndex;
    if (!this.count++ || depth < this.depth) this.depth = depth;
    ending.onHeld?.(1);
    if (this.size >= CAPACITY || sink.isWatched?.()) this.flush();
    else this.scheduled ??= this.setImmediate(this.flush);
  }

  private wouldOverfill(room: number | undefined, line: Encoded | string): boolean {
    if (room === undefined) return false;
    return this.size + (typeof line === "string" ? Buffer.byteLength(line) : line.length) >= room;
  }

  readonly flush = (): void => {
    const { sink, size, count, levelIndex, depth } = this;
    this.size = this.count = 0;
    if (this.scheduled) this.clearImmediate(this.scheduled);
    this.scheduled = undefined;
    // The lines are of many requests, so what a stream logs about them belongs to none.
    if (count)
      outsideContext(() =>
        sink!.write({ data: this.bytes, size, count, levelIndex, time: 0, depth }),
      );
    ending.onHeld?.(-count);
  };
}
