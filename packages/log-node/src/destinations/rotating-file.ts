import { now } from "@emitlog/log/internal";
import { uptime } from "@emitlog/log/internal/delivery";
import type { BigIntStats } from "node:fs";
import { builtin, isExiting, statDescriptor } from "../common/runtime.ts";
import defer * as compressor from "./compressor.ts";
import type { DestinationHost } from "./destination.ts";
import { FileDestination } from "./file.ts";
import type { Lines } from "./lines.ts";
import { copyAccess, deleteExpired, retire, withLock } from "./rotated-files.ts";
import type { Rotation } from "./rotation.ts";

const fs = builtin("fs");

/** The pause after a rotation that failed. */
const RETRY_MS = 1000;
/** A file's times come from a coarser clock, so one of this period may seem to be of the last. */
const CLOCK_LAG_MS = 50;
/** A process that was held up this long in a write may have missed a rotation and its compression. */
const PAUSE_MS = 100;

/** Links stay in their places, and the file that they lead to is rotated. It may not exist yet. */
function resolveLinks(path: string, linksLeft = 40): string {
  const { dirname, isAbsolute, sep } = builtin("path");
  try {
    // Not `resolve`, which would take `..` by its spelling, past a folder that is a link.
    const link = fs.readlinkSync(path);
    const target = isAbsolute(link) ? link : dirname(path) + sep + link;
    return linksLeft ? resolveLinks(target, linksLeft - 1) : path;
  } catch {
    return resolveFolders(path);
  }
}

function resolveFolders(path: string): string {
  const { basename, dirname, join } = builtin("path");
  try {
    return fs.realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(resolveFolders(dirname(path)), basename(path));
  }
}

/**
 * A file that is renamed when it is full or old. Another process's writes land whole in the renamed
 * file until it opens the path again, so nobody has to be told.
 */
export class RotatingFile extends FileDestination {
  /** At each millisecond of writing, which also tells how much others have written. */
  protected override readonly reopenMs: number = 0;
  declare protected stats: BigIntStats;
  readonly isRotating = true;
  private size = 0;
  private dueAt = 0;
  private retryAt = 0;
  /** When the path was last known to name the open file. */
  private openedPathAt = uptime();
  private compressing: Promise<void> = Promise.resolve();

  constructor(
    path: string,
    host: DestinationHost,
    private readonly rotation: Rotation,
  ) {
    super(resolveLinks(path), host);
    this.measure(true);
    if (rotation.isCompressed || rotation.maxAge < Infinity)
      this.reportFailure("rotate", this.tidy());
  }

  override get room(): number {
    const { maxSize } = this.rotation;
    return this.size < maxSize ? maxSize - this.size : maxSize;
  }

  override reopen(): void {
    const { ino } = this.stats;
    this.openedPathAt = uptime();
    super.reopen();
    this.measure(this.stats.ino !== ino);
  }

  /** Rotation cannot do without them. */
  protected override readStats(): BigIntStats {
    return statDescriptor(this.descriptor);
  }

  protected override append(lines: Lines, time: number): void {
    const size = typeof lines.data === "string" ? Buffer.byteLength(lines.data) : lines.size;
    const isDue = this.size + size > this.rotation.maxSize || time >= this.dueAt;
    const failure = isDue && this.size && uptime() >= this.retryAt && this.rotate();
    super.append(lines, time);
    this.size += size;
    if (this.rotation.isCompressed && uptime() - this.openedPathAt > PAUSE_MS)
      this.repeatIfTooLate(lines, time);
    if (failure) this.reportFailure("rotate", failure);
  }

  override close(): Promise<void> {
    super.close();
    return this.compressing;
  }

  private repeatIfTooLate(lines: Lines, time: number): void {
    try {
      if (!compressor.wasTooLate(this.descriptor)) return;
      this.reopen();
      super.append(lines, time);
    } catch (error) {
      this.losses.fail(lines.count, error);
    }
  }

  private reportFailure(task: "rotate" | "compress", failure: Error | undefined): void {
    const subject = `${task} ${this.path}`;
    if (failure)
      this.host.writer.warnOnce(
        `Cannot ${subject}, and logging goes on: ${failure.message}`,
        subject,
      );
  }

  /** Deletes the rotated files that have expired, and starts to compress the others. */
  private tidy(): Error | undefined {
    const { path, rotation } = this;
    if (rotation.isCompressed && !isExiting()) {
      this.compressing = this.compressing
        .then(() => compressor.compressRotated(path))
        .catch((error: Error) => this.reportFailure("compress", error));
    }
    try {
      deleteExpired(path, rotation);
    } catch (error) {
      return error as Error;
    }
  }

  private measure(isNewFile: boolean): void {
    const time = now();
    this.size = Number(this.stats.size);
    if (!this.size) this.dueAt = this.rotation.endOf(time);
    else if (isNewFile)
      this.dueAt = this.rotation.endOf(Math.min(time, Number(this.stats.mtimeMs) + CLOCK_LAG_MS));
  }

  private rotate(): Error | undefined {
    const { path, stats } = this;
    try {
      if (!stats.isFile()) throw new Error("it is not a regular file");
      withLock(path, () => {
        this.reopen();
        // Another process may have come first.
        if (this.stats.ino !== stats.ino || !this.size) return;
        retire(path, Number(this.stats.mtimeMs));
        this.reopen();
        const { mode, uid, gid } = this.stats;
        if (mode !== stats.mode || uid !== stats.uid || gid !== stats.gid)
          copyAccess(this.descriptor, stats);
      });
      if (this.stats.ino !== stats.ino) return this.tidy();
    } catch (error) {
      this.retryAt = uptime() + RETRY_MS;
      return error as Error;
    }
  }
}
