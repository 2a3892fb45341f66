import { builtin } from "../builtin.ts";
import { isTerminal } from "../text/color-level.ts";
import { type Lines, Losses, type Sink, type SinkHost } from "./sink.ts";

const fs = builtin("fs");
const NEWLINE = 10;

interface Failure {
  error: unknown;
  unwritten: Uint8Array;
  isTorn: boolean;
}

const isFull = (error: unknown): boolean =>
  /^(EAGAIN|EBUSY|EINTR)$/.test((error as NodeJS.ErrnoException).code ?? "");

/** Hands the bytes to the operating system, and waits for a slow reader if need be. */
function writeAll(
  descriptor: number,
  array: Uint8Array,
  start: number,
  end: number,
): Failure | undefined {
  for (let at = start, pause = 0.05; at < end;) {
    try {
      at += fs.writeSync(descriptor, array, at, end - at);
    } catch (error) {
      if (!isFull(error)) {
        const isTorn = at > start && array[at - 1] !== NEWLINE;
        return { error, unwritten: array.subarray(at, end), isTorn };
      }
      // Node.js makes a pipe non-blocking, and offers no way to wait until it has room.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      pause = Math.min(pause * 2, 5);
    }
  }
}

export function writeText(descriptor: number, text: string): Failure | undefined {
  const bytes = Buffer.from(text);
  return writeAll(descriptor, bytes, 0, bytes.length);
}

/** Writes straight to a file descriptor, and outlives its failures. */
export class DescriptorSink implements Sink {
  protected descriptor: number;
  protected readonly losses: Losses;
  protected failedAt = 0;
  protected isTorn = false;

  constructor(descriptor: number, name: string, host: SinkHost) {
    this.descriptor = descriptor;
    this.losses = new Losses(name, host);
  }

  get isTerminal(): boolean {
    return isTerminal(this.descriptor);
  }

  write({ array, start, end, count }: Lines): void {
    if (this.losses.count) {
      // The notice of the gap passes the format, which may be a function that logs.
      [array, start, end] = [array.slice(start, end), 0, end - start];
      if (!this.recover()) return void (this.losses.count += count);
    }
    const failure = writeAll(this.descriptor, array, start, end);
    if (!failure) return;
    this.note(failure);
    const unfinished = failure.unwritten.filter((byte) => byte === NEWLINE).length;
    this.losses.add(Math.min(count, unfinished), failure.error);
  }

  private recover(): boolean {
    // A failed write costs far more than a good one, so it is tried once a millisecond.
    if (this.failedAt === Math.floor(performance.now())) return false;
    const failure = writeText(this.descriptor, (this.isTorn ? "\n" : "") + this.losses.notice());
    if (failure) this.note(failure);
    else [this.losses.count, this.isTorn] = [0, false];
    return !failure;
  }

  private note({ isTorn }: Failure): void {
    this.failedAt = Math.floor(performance.now());
    this.isTorn ||= isTorn;
  }
}
