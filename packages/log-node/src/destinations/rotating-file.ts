import { builtin } from "../builtin.ts";
import { FileSink } from "./file.ts";
import { retire, type Rotation, withLock } from "./rotation.ts";
import type { Lines, SinkHost } from "./sink.ts";

const fs = builtin("fs");

/** The pause after a rotation that failed. */
const RETRY_MS = 1000;
/** A file's times come from a coarser clock, so one of this period may seem to be of the last. */
const CLOCK_LAG_MS = 50;

/** A link stays in its place, and what it leads to is rotated. */
function resolveLink(path: string): string {
  try {
    return builtin("path").resolve(path, "..", fs.readlinkSync(path));
  } catch {
    return path;
  }
}

/**
 * A file that is renamed when it is full or old. Another process's writes land whole in the renamed
 * file until it opens the path again, so nobody has to be told.
 */
export class RotatingFile extends FileSink {
  /** At each millisecond of writing, which also tells how much others have written. */
  protected override readonly reopenMs: number = 0;
  private readonly rotation: Rotation;
  private size = 0;
  private dueAt = 0;
  private retryAt = 0;

  constructor(path: string, host: SinkHost, rotation: Rotation) {
    super(resolveLink(path), host);
    this.rotation = rotation;
    this.measure(true);
  }

  get room(): number {
    const { maxSize } = this.rotation;
    return this.size < maxSize ? maxSize - this.size : maxSize;
  }

  override reopen(): void {
    const { ino } = this.stats;
    super.reopen();
    this.measure(this.stats.ino !== ino);
  }

  protected override append(lines: Lines, time: number): void {
    const size = typeof lines.data === "string" ? Buffer.byteLength(lines.data) : lines.size;
    const isDue = this.size + size > this.rotation.maxSize || time >= this.dueAt;
    const failure = isDue && this.size && performance.now() >= this.retryAt && this.rotate();
    super.append(lines, time);
    this.size += size;
    if (failure)
      this.host.report(
        `Cannot rotate ${this.path}, and logging goes on: ${failure.message}`,
        `rotate ${this.path}`,
      );
  }

  private measure(isNewFile: boolean): void {
    const now = Date.now();
    this.size = Number(this.stats.size);
    if (!this.size) this.dueAt = this.rotation.endOf(now);
    else if (isNewFile)
      this.dueAt = this.rotation.endOf(Math.min(now, Number(this.stats.mtimeMs) + CLOCK_LAG_MS));
  }

  private rotate(): Error | undefined {
    const { path, stats } = this;
    try {
      if (!stats.isFile()) throw new Error("it is not a regular file");
      withLock(path, () => {
        this.reopen();
        // Another process may have come first.
        if (this.stats.ino !== stats.ino || !this.size) return;
        const expired = retire(path, Number(this.stats.mtimeMs), this.rotation.keep);
        this.reopen();
        if (this.stats.mode !== stats.mode)
          fs.fchmodSync(this.descriptor, Number(stats.mode) & 0o777);
        for (const old of expired) fs.rmSync(old, { force: true });
      });
    } catch (error) {
      this.retryAt = performance.now() + RETRY_MS;
      return error as Error;
    }
  }
}
