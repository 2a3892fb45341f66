import { builtin } from "../builtin.ts";
import { statDescriptor } from "../stat.ts";
import { DescriptorSink } from "./descriptor.ts";
import type { Lines, SinkHost } from "./sink.ts";

const fs = builtin("fs");

function open(path: string): number {
  try {
    const folder = builtin("path").dirname(path);
    if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
    // Appending makes each write land whole at the end, whichever process it comes from.
    return fs.openSync(path, "a");
  } catch (cause) {
    throw new Error(`Cannot open the log file ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** Appends to a file, and makes it again if it is deleted. */
export class FileSink extends DescriptorSink {
  private readonly path: string;
  private isRegular = statDescriptor(this.descriptor).isFile();
  private checkedAt = 0;
  private cause: unknown;

  constructor(path: string, host: SinkHost) {
    super(open(path), path, host);
    this.path = path;
  }

  override write(lines: Lines): void {
    const time = lines.time || Date.now();
    if (time !== this.checkedAt) {
      this.checkedAt = time;
      this.cause = this.replaceIfDeleted();
    }
    if (this.cause) this.losses.add(lines.count, this.cause);
    else super.write(lines);
  }

  /** If the path cannot be opened it throws, and the old file stays in use. */
  reopen(): void {
    const earlier = this.descriptor;
    this.descriptor = open(this.path);
    this.isRegular = statDescriptor(this.descriptor).isFile();
    this.checkedAt = this.failedAt = 0;
    fs.closeSync(earlier);
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  /** Writes to a deleted file succeed, and nobody can ever read them. */
  private replaceIfDeleted(): unknown {
    try {
      if (this.isRegular && !fs.fstatSync(this.descriptor).nlink) this.reopen();
    } catch (error) {
      return error;
    }
  }
}
