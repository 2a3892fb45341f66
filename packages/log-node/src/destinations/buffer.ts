import { outsideContext } from "@emitlog/log/internal";
import { ending } from "@emitlog/log/internal/delivery";
import type { Encoded, Entry } from "@emitlog/log/internal/writer";
import { builtin } from "../common/runtime.ts";
import { type Destination, writeLine } from "./destination.ts";
import { NEWLINE } from "./lines.ts";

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
  private destination: Destination | undefined = undefined;
  private size = 0;
  private count = 0;
  private depth = 0;
  private levelIndex = 0;

  add(destination: Destination, line: Encoded | string, entry: Entry): void {
    const { depth, levelIndex } = entry;
    const isText = typeof line === "string";
    const isLong = (isText ? 3 : 1) * line.length >= MAX_LINE;
    // Two destinations may be one terminal, so their lines keep their order.
    if (destination !== this.destination || isLong || this.wouldOverfill(destination.room, line))
      this.flush();
    if (isLong) return writeLine(destination, line, entry);
    this.destination = destination;
    if (!isText) this.bytes.set(viewOf(line), this.size);
    this.size += isText ? this.bytes.write(line, this.size) : line.length;
    this.bytes[this.size++] = NEWLINE;
    if (!this.count || levelIndex < this.levelIndex) this.levelIndex = levelIndex;
    if (!this.count++ || depth < this.depth) this.depth = depth;
    ending.onHeld?.(1);
    if (this.size >= CAPACITY || destination.isWatched?.()) this.flush();
    else this.scheduled ??= this.setImmediate(this.flush);
  }

  private wouldOverfill(room: number | undefined, line: Encoded | string): boolean {
    if (room === undefined) return false;
    return this.size + (typeof line === "string" ? Buffer.byteLength(line) : line.length) >= room;
  }

  readonly flush = (): void => {
    const { destination, size, count, levelIndex, depth } = this;
    this.size = this.count = 0;
    if (this.scheduled) this.clearImmediate(this.scheduled);
    this.scheduled = undefined;
    // The lines are of many requests, so what a stream logs about them belongs to none.
    if (count)
      outsideContext(() =>
        destination!.write({ data: this.bytes, size, count, levelIndex, time: 0, depth }),
      );
    ending.onHeld?.(-count);
  };
}
