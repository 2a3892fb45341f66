import { now } from "@emitlog/log/internal";
import { type FileHandle, open, stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { type Chunks, isGzip } from "./lines.ts";

const POLL_MS = 100;
/** How long a renamed file is still read. Its writers take up to a second to notice. */
const GRACE_MS = 3000;

/** Whether `path` now names another file. Between a rename and the next write it names none. */
async function isReplaced(path: string, file: FileHandle): Promise<boolean> {
  const [ours, named] = await Promise.all([
    file.stat({ bigint: true }),
    stat(path, { bigint: true }).catch(() => undefined),
  ]);
  return !!named && (named.ino !== ours.ino || named.dev !== ours.dev);
}

/** The bytes of one file as it grows. It calls `onRotated` when `path` has to be read anew. */
async function* readGrowing(
  path: string,
  file: FileHandle,
  onRotated: () => void,
  onCaughtUp: () => void,
): Chunks {
  let position = 0;
  let end = Infinity;
  let isArchive = false;
  try {
    while (now() < end) {
      // We ask before reading, so that all that was written before the rotation comes before the next file.
      const isRotated = end === Infinity && (await isReplaced(path, file));
      for (;;) {
        const { buffer, bytesRead } = await file.read(
          Buffer.allocUnsafe(1 << 16),
          0,
          1 << 16,
          position,
        );
        if (!bytesRead) break;
        isArchive ||= !position && isGzip(buffer);
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
      if (isArchive) return;
      onCaughtUp();
      if ((await file.stat()).size < position) return onRotated();
      if (isRotated) {
        onRotated();
        end = now() + GRACE_MS;
      }
      await sleep(POLL_MS);
    }
  } finally {
    await file.close();
  }
}

/**
 * Hands `consume` the file at `path`, and each file that replaces it. It resolves only after an archive,
 * which cannot grow. `onCaughtUp` is called whenever all has been read.
 */
export async function follow(
  path: string,
  consume: (chunks: Chunks) => Promise<void>,
  onCaughtUp: () => void,
): Promise<void> {
  for (let file = await open(path); ; file = await reopen(path)) {
    const isRotated = await new Promise((resolve) => {
      void consume(readGrowing(path, file, () => resolve(true), onCaughtUp)).then(() =>
        resolve(false),
      );
    });
    if (!isRotated) return;
  }
}

async function reopen(path: string): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(path);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      await sleep(POLL_MS);
    }
  }
}
