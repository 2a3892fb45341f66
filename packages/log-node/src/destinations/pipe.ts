// Writes to a pipe or a socket that never wait.
import { isGranted } from "@emitlog/log/internal";
import { uptime } from "@emitlog/log/internal/delivery";
import { builtin, isFull } from "../common/runtime.ts";
import { NEWLINE } from "./lines.ts";
import {
  findBusyStream,
  findWorkerFlush,
  namesOnPipe,
  setBlocking,
  type StandardName,
  stopBlocking,
  streamOf,
  whenMade,
} from "./process-streams.ts";

const fs = builtin("fs");

/** A pipe takes a write of up to this size whole, or not at all. */
export const ATOMIC_BYTES = 4096;

/** A descriptor that does not block, and what keeps it so. */
export interface Opened {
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

export const findWayInto = (descriptor: number): Opened | undefined =>
  reopen(descriptor) ?? borrow(descriptor);

type OnText = (bytes: Buffer, callback: (error?: Error) => void) => void;

/**
 * A pipe, and the standard streams on it. Their text goes to `onText`, since by themselves they would hold half a
 * line until the event loop runs, and would block once a child has shared the pipe.
 */
export class Pipe {
  /** The streams that were in the middle of a write when we came. */
  private busy: StandardName[] = [];
  private readonly undo: (() => void)[] = [];
  private unblockedAt = 0;
  private isInterrupted = false;

  constructor(
    private readonly opened: Opened,
    private readonly original: number,
    onText: OnText,
  ) {
    for (const name of namesOnPipe(original)) {
      stopBlocking(name);
      this.undo.push(whenMade(name, (stream) => this.divert(stream, name, onText)));
    }
  }

  /** Gives the number of bytes that the pipe took, or the error if it has failed. */
  write(bytes: Uint8Array, size: number, time = 0): number | Error {
    const { descriptor, unblock } = this.opened;
    // Starting a child takes longer than a millisecond, so once in each is enough.
    if (unblock && (time ||= Math.floor(uptime())) !== this.unblockedAt) {
      this.unblockedAt = time;
      unblock();
    }
    try {
      return fs.writeSync(descriptor, bytes, 0, size);
    } catch (error) {
      return isFull(error) ? 0 : (error as Error);
    }
  }

  /** Whether a standard stream may be in the middle of a line. */
  hasBusyStream(): boolean {
    return this.busy.length > 0 && !!findBusyStream(this.busy);
  }

  /** Whether our lines wait for that stream. */
  isHeldByStream(): boolean {
    return !this.isInterrupted && this.hasBusyStream();
  }

  /** Ends that line, and says whether the pipe had room to. The stream goes on with it when the event loop runs. */
  interruptStream(): boolean {
    if (!this.write(Buffer.of(NEWLINE), 1)) return false;
    process.nextTick(() => (this.isInterrupted = false));
    return (this.isInterrupted = true);
  }

  close(): void {
    for (const step of this.undo) step();
    if (this.opened.descriptor !== this.original) fs.closeSync(this.opened.descriptor);
  }

  private divert(stream: NodeJS.WriteStream, name: StandardName, onText: OnText): void {
    // A worker thread's stream leads to its parent.
    if (findWorkerFlush(stream)) return;
    if (stream.writableLength) this.busy.push(name);
    const { _write, _writev } = stream;
    this.undo.push(() => Object.assign(stream, { _write, _writev }));
    stream._writev = undefined;
    stream._write = (chunk: string | Buffer, encoding, callback) => {
      if (this.busy.length) this.busy = this.busy.filter((other) => other !== name);
      onText(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk, callback);
    };
  }
}
