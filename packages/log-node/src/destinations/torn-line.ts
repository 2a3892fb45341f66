import type { BigIntStats } from "node:fs";
import { builtin } from "../builtin.ts";
import { NEWLINE } from "./sink.ts";

/** Whether the file at `path` ends in half a line, as a kill or a full disk leaves it. */
export function endsMidLine(path: string, stats: BigIntStats): boolean {
  if (!stats.size || !stats.isFile()) return false;
  const fs = builtin("fs");
  const last = Buffer.alloc(1, NEWLINE);
  try {
    const descriptor = fs.openSync(path, "r");
    try {
      fs.readSync(descriptor, last, 0, 1, stats.size - 1n);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // The right to write may come without the right to read.
  }
  return last[0] !== NEWLINE;
}
