import { ERROR, isThenable } from "@emitlog/log/internal";
import { isExiting, isTerminal } from "../common/runtime.ts";
import { isCaptured } from "../workers/capture.ts";
import { DescriptorDestination, writeText } from "./descriptor.ts";
import type { DestinationHost } from "./destination.ts";
import { type Lines, toText } from "./lines.ts";
import defer * as overflow from "./overflow.ts";
import {
  findBusyStream,
  findStream,
  findWorkerFlush,
  isReplaced,
  isWindowsConsole,
  makeBlocking,
  namesOnPipe,
  type StandardName,
  streamOf,
  watchForStream,
} from "./process-streams.ts";

/** What a worker thread hands to its parent is lost if the process exits first, so it does that only where it must. */
const goesToParent = (name: StandardName): boolean =>
  isCaptured(name) || (process.platform === "win32" && isTerminal(name === "stdout" ? 1 : 2));

export type WorkerWay = "descriptor" | "parent";

/** Writes to descriptor 1 or 2, or through that one's stream where it must. */
export class StandardDestination extends DescriptorDestination {
  private sharers: StandardName[];
  /** Set at the first line: whether every line goes through the stream, and what to call after it. */
  private isDetoured: boolean | undefined = undefined;
  private flushStream: (() => void) | undefined = undefined;
  /** The lines that wait in a stream, behind what it held. */
  private readonly waiting = new Set<Lines>();
  private readonly guarded = new Set<NodeJS.WriteStream>();

  constructor(
    private readonly name: StandardName,
    host: DestinationHost,
    /** Where a worker thread writes, if the program has said so by giving the number or the stream. */
    private readonly way: WorkerWay | undefined = undefined,
  ) {
    super(name === "stdout" ? 1 : 2, name, host);
    this.sharers = isExiting() || this.queue ? [] : namesOnPipe(this.descriptor);
    watchForStream(name);
    this.sharers.forEach(makeBlocking);
  }

  get columns(): number | undefined {
    return streamOf(this.name).columns;
  }

  isWatched(): boolean {
    const stream = findStream(this.name);
    return !!stream && isReplaced(stream, this.name);
  }

  override hasStoredAll(): boolean {
    return !this.isWatched() && super.hasStoredAll();
  }

  override write(lines: Lines): void {
    const stream = findStream(this.name);
    if (!stream) this.isDetoured = false;
    else if (isReplaced(stream, this.name) || (this.isDetoured ??= this.needsDetour(stream)))
      return this.send(stream, lines);
    // A stream still holds text if that is from before the start, or if another process has unblocked the pipe.
    const busy = this.sharers.length ? findBusyStream(this.sharers) : undefined;
    if (!busy) return super.write(lines);
    const kept = { ...lines, data: toText(lines) };
    this.waiting.add(kept);
    this.send(busy, kept, () => this.waiting.delete(kept));
  }

  /** Resolves when no line waits in a stream. */
  override flush(): Promise<void> | undefined {
    if (this.queue) return super.flush();
    const busy = this.waiting.size ? findBusyStream(this.sharers) : undefined;
    return busy && new Promise((resolve) => busy.write("", () => resolve()));
  }

  /** What a stream holds now is never written, so the lines in it go to the descriptor after all. */
  exit(): void {
    // The stream's last line is left unfinished.
    this.isTorn ||= this.isDetoured === false && !!findBusyStream(this.sharers);
    this.sharers = [];
    for (const lines of this.waiting) super.write(lines);
    this.waiting.clear();
  }

  override close(): void {
    super.close();
    for (const stream of this.guarded) stream.off?.("error", this.onError);
  }

  private needsDetour(stream: NodeJS.WriteStream): boolean {
    const workerFlush = findWorkerFlush(stream);
    if (workerFlush) this.sharers = [];
    if (workerFlush && this.way !== "descriptor" && (this.way || goesToParent(this.name)))
      this.flushStream = workerFlush;
    return !!this.flushStream || isWindowsConsole(stream);
  }

  private send(stream: NodeJS.WriteStream, lines: Lines, onWritten?: () => void): void {
    try {
      // The stream may pass our line on to a closed pipe, whose error would end the program.
      if (!this.guarded.has(stream)) this.guarded.add(stream.on?.("error", this.onError) ?? stream);
      const text = toText(lines);
      const write = (): unknown => (onWritten ? stream.write(text, onWritten) : stream.write(text));
      // A replaced `write` is the program's own code.
      const result = this.isWatched()
        ? this.host.writer.runOutput(write, { depth: lines.depth + 1 })
        : write();
      if (isThenable(result))
        result.then(undefined, (error) => this.losses.fail(lines.count, error));
      this.flushStream?.();
    } catch (error) {
      this.losses.fail(lines.count, error);
    }
  }

  private readonly onError = (error: Error): void => this.losses.fail(1, error);
}

/** Writes to descriptor 2, and returns false if that is gone. With `isDropping`, it never waits for a reader. */
export function writeToDescriptor2(text: string, isDropping: boolean): boolean {
  const queue = isDropping ? overflow.openQueue(2) : undefined;
  if (!queue) return !writeText(2, text);
  queue.write({ data: text, size: 0, count: 0, levelIndex: ERROR, time: 0, depth: 0 });
  queue.close();
  return true;
}

/** Writes a report to stderr, through the stream where it must, and returns false if stderr is gone. */
export function writeToStderr(text: string, isDropping: boolean): boolean {
  const stream = streamOf("stderr");
  const workerFlush = findWorkerFlush(stream);
  const isDetoured =
    isReplaced(stream, "stderr") ||
    (workerFlush
      ? goesToParent("stderr")
      : isWindowsConsole(stream) || (stream.writableLength && !isDropping));
  if (!isDetoured || stream.errored || stream.destroyed)
    return writeToDescriptor2(text, isDropping);
  stream.write(text);
  workerFlush?.();
  return true;
}
