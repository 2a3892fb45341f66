import { now } from "@emitlog/log/internal";
import { uptime } from "@emitlog/log/internal/delivery";
import type { BigIntStats } from "node:fs";
import { builtin, statDescriptor } from "../common/runtime.ts";
import { DescriptorDestination, mayRead } from "./descriptor.ts";
import type { DestinationHost } from "./destination.ts";
import type { Lines } from "./lines.ts";

const fs = builtin("fs");

/** How often the path is opened anew, in case the file has been renamed. That needs no right to read. */
const REOPEN_MS = 900;

// Appending makes each write land whole at the end, whichever process it comes from.
function openToAppend(path: string): number {
  try {
    return fs.openSync(path, "a");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    fs.mkdirSync(builtin("path").dirname(path), { recursive: true });
    return fs.openSync(path, "a");
  }
}

function open(path: string): number {
  try {
    return openToAppend(path);
  } catch (cause) {
    throw new Error(`Cannot open the log file ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Appends to a file, and makes it again if it is deleted or renamed. */
export class FileDestination extends DescriptorDestination {
  protected readonly reopenMs: number = REOPEN_MS;
  /** The file's, when it was opened. Without them, the path is opened anew at each millisecond of writing. */
  protected stats: BigIntStats | undefined;
  private checkedAt = 0;
  private openedAt = uptime();
  private cause: unknown;

  constructor(
    protected readonly path: string,
    host: DestinationHost,
  ) {
    super(open(path), path, host, path);
    this.stats = this.readStats();
  }

  override write(lines: Lines): void {
    const time = lines.time || now();
    if (time !== this.checkedAt) {
      this.checkedAt = time;
      this.cause = !this.stats || this.stats.isFile() ? this.followPath() : undefined;
    }
    if (this.cause) this.losses.fail(lines.count, this.cause);
    else this.append(lines, time);
  }

  /** If the path cannot be opened it throws, and the old file stays in use. */
  reopen(): void {
    const earlier = this.descriptor;
    const ino = this.stats?.ino;
    this.descriptor = open(this.path);
    this.stats = this.readStats();
    // The half line has stayed in the other file.
    if (this.stats?.ino !== ino) this.isTorn = false;
    this.checkedAt = this.failedAt = 0;
    fs.closeSync(earlier);
  }

  override close(): Promise<void> | void {
    super.close();
    fs.closeSync(this.descriptor);
  }

  protected readStats(): BigIntStats | undefined {
    return mayRead(this.path) ? statDescriptor(this.descriptor) : undefined;
  }

  protected append(lines: Lines, _time: number): void {
    super.write(lines);
  }

  /** Gives the error if there is no file to write to. Writes to a deleted one succeed, and nobody can read them. */
  private followPath(): unknown {
    let isDeleted = true;
    try {
      isDeleted = !!this.stats && !fs.fstatSync(this.descriptor).nlink;
      if (this.stats && !isDeleted && uptime() - this.openedAt < this.reopenMs) return undefined;
      this.openedAt = uptime();
      this.reopen();
    } catch (error) {
      // A process that has given up its rights still has the file that is open.
      return isDeleted ? error : undefined;
    }
  }
}
