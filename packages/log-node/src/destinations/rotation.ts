// The `rotate` option, and what it does in a file's folder.
import { objectOf, oneOf, readOption, satisfying, wholeNumber } from "@emitlog/log/internal";
import { builtin } from "../builtin.ts";
import type { RotateOptions } from "../options.ts";

const fs = builtin("fs");

/** The checked option. */
export interface Rotation {
  maxSize: number;
  keep: number;
  /** The end of the period that `time` is in. */
  endOf(time: number): number;
}

const HOUR = 3_600_000;

const PERIODS: Record<string, Rotation["endOf"]> = {
  // Setting the next hour would pass over the one that comes twice in autumn.
  hour: (time) => time + HOUR - ((time - new Date(time).getTimezoneOffset() * 60_000) % HOUR),
  day: (time) => new Date(time).setHours(24, 0, 0, 0),
};

function parseSize(input: unknown, complain: (expected: string) => void): number | undefined {
  const [, number, unit = ""] = /^(\d+(?:\.\d+)?) ?(?:([kmg])i?)?b?$/i.exec(String(input)) ?? [];
  const size = Number(number) * 1024 ** (unit ? "kmg".indexOf(unit.toLowerCase()) + 1 : 0);
  if (size >= 1) return size;
  complain('a number of bytes, or a size such as "500K", "10M" or "1G"');
}

export function readRotation(option: unknown): Rotation {
  const expected = "{ size, every, keep }, with size or every";
  const given = readOption(
    "rotate",
    option,
    objectOf<RotateOptions>(expected, (key) => /^(size|every|keep)$/.test(key)),
  )!;
  const maxSize = readOption("rotate.size", given.size, parseSize);
  const endOf = readOption("rotate.every", given.every, oneOf(PERIODS));
  readOption(
    "rotate",
    option,
    satisfying(expected, () => maxSize ?? endOf),
  );
  return {
    maxSize: maxSize ?? Infinity,
    keep: readOption("rotate.keep", given.keep, wholeNumber(1)) ?? Infinity,
    endOf: endOf ?? (() => Infinity),
  };
}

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
    if (!lockedAt || Math.abs(Date.now() - lockedAt) < STALE_MS) return;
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

/** The times in the names that rotation has given to files at `path`, oldest first. */
function listRotated(path: string): number[] {
  const { basename, dirname } = builtin("path");
  const base = basename(path);
  return fs
    .readdirSync(dirname(path), { withFileTypes: true })
    .flatMap((file) => {
      const time = Date.parse(file.name.slice(base.length + 1).replace(/T(..)-(..)-/, "T$1:$2:"));
      return file.isFile() && !Number.isNaN(time) && file.name === nameFor(base, time) ? time : [];
    })
    .sort((first, second) => first - second);
}

/** Renames the file after `time`, and gives the paths of those that are now more than `keep`. */
export function retire(path: string, time: number, keep: number): string[] {
  const times = listRotated(path);
  // Later than all the others, so that no name is used twice and their order is true.
  times.push(Math.max(time, (times.at(-1) ?? 0) + 1));
  fs.renameSync(path, nameFor(path, times.at(-1)!));
  return times.slice(0, -keep).map((old) => nameFor(path, old));
}
