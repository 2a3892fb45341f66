import { builtin } from "../builtin.ts";
import { isTerminal } from "../text/color-level.ts";
import { type Hints, Losses, type Sink, type SinkHost } from "./sink.ts";

const fs = builtin("fs");
// `Buffer` is a getter on the global object, which is slow to read for each line.
const { byteLength } = Buffer;
const NEWLINE = 10;

interface Failure {
  error: unknown;
  unwritten: Buffer;
  isTorn: boolean;
}

const isFull = (error: unknown): boolean =>
  /^(EAGAIN|EBUSY|EINTR)$/.test((error as NodeJS.ErrnoException).code ?? "");

/** Hands all of `text` to the operating system, and waits for a slow reader if need be. */
export function writeAll(descriptor: number, text: string, isAscii?: boolean): Failure | undefined {
  let written = 0;
  try {
    // ASCII is the same in Latin-1, which is a plain copy. On a short line, saying so costs more.
    written =
      isAscii && text.length > 300
        ? fs.writeSync(descriptor, text, null, "latin1")
        : fs.writeSync(descriptor, text);
    if (written === (isAscii ? text.length : byteLength(text))) return;
  } catch {
    // The loop below meets the same error, and knows what to do about it.
  }
  const bytes = Buffer.from(text);
  for (let pause = 0.05; written < bytes.length;) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if (!isFull(error)) {
        return {
          error,
          unwritten: bytes.subarray(written),
          isTorn: written > 0 && bytes[written - 1] !== NEWLINE,
        };
      }
      // Node.js makes a pipe non-blocking, and offers no way to wait until it has room.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      pause = Math.min(pause * 2, 5);
    }
  }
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

  write(text: string, count: number, hints?: Hints): void {
    if (this.losses.count && !this.recover()) {
      this.losses.count += count;
      return;
    }
    const failure = this.send(text, hints?.isAscii);
    if (!failure) return;
    const unfinished = failure.unwritten.filter((byte) => byte === NEWLINE).length;
    this.losses.add(Math.min(count, unfinished), failure.error);
  }

  private recover(): boolean {
    // A failed write costs far more than a good one, so it is tried once a millisecond.
    if (this.failedAt === Math.floor(performance.now())) return false;
    if (this.send((this.isTorn ? "\n" : "") + this.losses.notice())) return false;
    this.losses.count = 0;
    this.isTorn = false;
    return true;
  }

  private send(text: string, isAscii?: boolean): Failure | undefined {
    const failure = writeAll(this.descriptor, text, isAscii);
    if (failure) {
      this.failedAt = Math.floor(performance.now());
      this.isTorn ||= failure.isTorn;
    }
    return failure;
  }
}
