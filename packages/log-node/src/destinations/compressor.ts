// Gzips rotated files. An archive gets its name only once it is whole and on the disk, and only then does
// the plain file go. So any process may take up the work at any point, and two may do it at once.
import { now } from "@emitlog/log/internal";
import { builtin, statDescriptor } from "../common/runtime.ts";
import { copyAccess, listRotated } from "./rotated-files.ts";

const fs = builtin("fs");

/** How long a rotated file rests first. Other processes notice a rotation within a millisecond of running. */
const REST_MS = 250;
const CHUNK_BYTES = 1 << 16;

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "ENOENT";

/** Whether a write to an open file came too late for its archive. `archive` leaves the mark that this reads. */
export function wasTooLate(descriptor: number): boolean {
  const { nlink, mtimeMs } = statDescriptor(descriptor);
  return !nlink && !!mtimeMs;
}

/** A read stream would close the descriptor when the archive fails, and its number may be another file's by our own close. */
async function* readChunks(descriptor: number): AsyncGenerator<Buffer> {
  const read = builtin("util").promisify(fs.read);
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await read(
      descriptor,
      Buffer.alloc(CHUNK_BYTES),
      0,
      CHUNK_BYTES,
      position,
    );
    if (!bytesRead) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

async function writeArchive(source: number, partPath: string): Promise<void> {
  const stats = statDescriptor(source);
  const part = await fs.promises.open(partPath, "wx", 0o600);
  try {
    copyAccess(part.fd, stats);
    await builtin("stream").promises.pipeline(
      readChunks(source),
      builtin("zlib").createGzip(),
      (chunks: AsyncIterable<Buffer>) => fs.promises.writeFile(part, chunks),
    );
    await part.utimes(stats.atime, stats.mtime);
    await part.sync();
  } finally {
    await part.close();
  }
}

/** If the file has grown meanwhile, it stays, for the next round. */
async function archive(path: string): Promise<void> {
  const partPath = `${path}.gz.${builtin("crypto").randomBytes(6).toString("hex")}.part`;
  const source = fs.openSync(path, "r");
  try {
    const rested = now() - Number(statDescriptor(source).ctimeMs);
    if (rested < REST_MS)
      await builtin("timers/promises").setTimeout(Math.min(REST_MS - rested, REST_MS));
    const { size } = statDescriptor(source);
    const isCurrent = (): boolean => {
      const stats = statDescriptor(source);
      return stats.size === size && !!stats.nlink;
    };
    if (isCurrent()) await writeArchive(source, partPath);
    if (isCurrent()) fs.renameSync(partPath, `${path}.gz`);
    if (!isCurrent()) return;
    fs.unlinkSync(path);
    markArchived(source);
  } finally {
    fs.closeSync(source);
    fs.rmSync(partPath, { force: true });
  }
}

function markArchived(source: number): void {
  try {
    if (!statDescriptor(source).nlink) fs.futimesSync(source, 0, 0);
  } catch {
    // The file is another user's. A paused writer then repeats its line, and loses none.
  }
}

/** Archives the rotated files of `path` until none is left, and clears away what a dead process left half done. */
export async function compressRotated(path: string): Promise<void> {
  for (;;) {
    const files = listRotated(path);
    const next = files.find((file) => file.path === file.plainPath);
    if (!next) {
      for (const file of files)
        if (file.path.endsWith(".part")) fs.rmSync(file.path, { force: true });
      return;
    }
    try {
      await archive(next.path);
    } catch (error) {
      // Another process has come first.
      if (!isMissing(error)) throw error;
    }
  }
}
