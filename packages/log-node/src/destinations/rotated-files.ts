// What rotation does in a file's folder.
import { now } from "@emitlog/log/internal";
import type { BigIntStats } from "node:fs";
import { builtin } from "../common/runtime.ts";
import type { Rotation } from "./rotation.ts";

const fs = builtin("fs");

/** A lock that is older was left by a process that died. */
const STALE_MS = 10_000;

/** Runs `task` unless another process is doing so for `path`. Nobody waits. */
export function withLock(path: string, task: () => void): void {
  const { basename, dirname, join } = builtin("path");
  const lock = join(dirname(path), `.${basename(path)}.rotating`);
  const release = (): void => fs.rmSync(lock, { force: true });
  try {
    fs.closeSync(fs.openSync(lock, "wx"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const lockedAt = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
    if (!lockedAt || Math.abs(now() - lockedAt) < STALE_MS) return;
    release();
    return withLock(path, task);
  }
  try {
    task();
  } finally {
    release();
  }
}

// Windows allows no colon in a name.
const nameFor = (path: string, time: number): string =>
  `${path}.${new Date(time).toISOString().replaceAll(":", "-")}`;

/** What follows the path in the name of a rotated file, of its archive, or of an archive being made. */
const ENDING = /^\.(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)(\.gz(?:\.[\da-f]{12}\.part)?)?$/;

/** A file that rotation has made. */
export interface RotatedFile {
  path: string;
  /** The time in its name. */
  time: number;
  /** The path that it has before it is compressed. */
  plainPath: string;
}

/** The files that rotation has made of the one at `path`, oldest first. */
export function listRotated(path: string): RotatedFile[] {
  const { basename, dirname } = builtin("path");
  const base = basename(path);
  const files: RotatedFile[] = [];
  for (const file of fs.readdirSync(dirname(path), { withFileTypes: true })) {
    const [, hour, minute, rest, archive = ""] = ENDING.exec(file.name.slice(base.length)) ?? [];
    const time = Date.parse(`${hour}:${minute}:${rest}`);
    if (!file.isFile() || Number.isNaN(time) || file.name !== nameFor(base, time) + archive)
      continue;
    files.push({ path: nameFor(path, time) + archive, time, plainPath: nameFor(path, time) });
  }
  return files.sort((first, second) => first.time - second.time);
}

/** Renames the file after `time`. */
export function retire(path: string, time: number): void {
  // Later than all the others, so that no name is used twice and their order is true.
  const latest = listRotated(path).at(-1)?.time ?? 0;
  fs.renameSync(path, nameFor(path, Math.max(time, latest + 1)));
}

/** Deletes the rotated files that are too many or too old. A file and its archive count as one. */
export function deleteExpired(path: string, { keep, maxAge }: Rotation): void {
  if (keep === Infinity && maxAge === Infinity) return;
  const files = listRotated(path);
  const times = [...new Set(files.map(({ time }) => time))];
  const oldestKept = Math.max(times.at(-keep) ?? 0, now() - maxAge);
  for (const file of files) if (file.time < oldestKept) fs.rmSync(file.path, { force: true });
}

/** Gives an open file the mode of another, and its owner and group as far as this process may. */
export function copyAccess(descriptor: number, { uid, gid, mode }: BigIntStats): void {
  // Only root may give a file away, but an owner may choose among its own groups.
  for (const owner of [Number(uid), -1]) {
    try {
      fs.fchownSync(descriptor, owner, Number(gid));
      break;
    } catch {
      // The file stays this process's.
    }
  }
  fs.fchmodSync(descriptor, Number(mode) & 0o777);
}
