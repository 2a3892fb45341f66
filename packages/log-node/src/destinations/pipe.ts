// Writes to a pipe or a socket that never wait.
import { isGranted, now } from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";
import {
  findBusyStream,
  findWorkerFlush,
  namesOnPipe,
  setBlocking,
  type StandardName,
  stopBlocking,
  streamOf,
} from "./process-streams.ts";
import { isFull } from "./sink.ts";

const fs = builtin("fs");

/** A pipe takes a write of up to this size whole, or not at all. */
export const ATOMIC_BYTES = 4096;

/** A descriptor that does not block, and what keeps it so. */
interface Opened {
  descriptor: number;
  unblock?(): void;
}

/** On Linux, a pipe can be opened again. That descriptor is ours alone, so no other process can make it block. */
function reopen(descriptor: number): Opened | undefined {
  const path = `/proc/self/fd/${descriptor}`;
  try {
    if (isGranted({ name: "write", path }))
      return { descriptor: fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_NONBLOCK) };
  } catch {
    // It is a socket, or another user's pipe, or this is not Linux.
  }
}

/** Elsewhere, only a standard stream can set the flag. A child that inherits the descriptor resets it. */
function borrow(descriptor: number): Opened | undefined {
  const [name] = namesOnPipe(descriptor);
  if (!name || process.platform === "win32") return undefined;
  const stream = streamOf(name);
  // In a worker thread, the parent's writer keeps the flag.
  if (findWorkerFlush(stream)) return { descriptor };
  return setBlocking(stream, false)
    ? { descriptor, unblock: () => setBlocking(stream, false) }
    : undefined;
}

export function openPipe(descriptor: number): Pipe | undefined {
  const opened = reopen(descriptor) ?? borrow(descriptor);
  return opened && new Pipe(opened, descriptor);
}

/** A pipe, and the standard streams that write to it too. Neither we nor they may write into the other's line. */
export class Pipe {
  private sharers: StandardName[];
  /** The streams that wait until we have finished a line. */
  private held: NodeJS.WriteStream[] | undefined = undefined;
  private unblockedAt = 0;

  constructor(
    private readonly opened: Opened,
    private readonly original: number,
  ) {
    this.sharers = namesOnPipe(original);
    for (const name of this.sharers) stopBlocking(name);
  }

  /** Gives the number of bytes that the pipe took. It throws if the pipe has failed. */
  write(bytes: Uint8Array, size: number, time: number): number {
    const { descriptor, unblock } = this.opened;
    // Starting a child takes longer than a millisecond, so once in each is enough.
    if (unblock && (time ||= now()) !== this.unblockedAt) {
      this.unblockedAt = time;
      unblock();
    }
    try {
      return fs.writeSync(descriptor, bytes, 0, size);
    } catch (error) {
      if (isFull(error)) return 0;
      throw error;
    }
  }

  /** Whether a standard stream may be in the middle of a line. */
  isHeldByStream(): boolean {
    return !this.held && !!findBusyStream(this.sharers);
  }

  holdStreams(): void {
    if (this.held) return;
    this.held = this.sharers.map(streamOf);
    for (const stream of this.held) stream.cork?.();
  }

  /** Whether the program's own text waits for the end of our line. */
  isTextHeld(): boolean {
    return !!this.held?.some(({ writableLength }) => writableLength);
  }

  releaseStreams(): void {
    const { held = [] } = this;
    this.held = undefined;
    for (const stream of held) stream.uncork?.();
  }

  /** At the exit, a stream never writes what it holds. The result says whether it may have left half a line. */
  abandonStreams(): boolean {
    const isTorn = this.isHeldByStream();
    [this.sharers, this.held] = [[], undefined];
    return isTorn;
  }

  close(): void {
    if (this.opened.descriptor !== this.original) fs.closeSync(this.opened.descriptor);
  }
}
