import { isGranted } from "@emitlog/log/internal";
import type { BigIntStats } from "node:fs";
import { builtin } from "../builtin.ts";
import { sleep } from "../process-life.ts";
import { statDescriptor } from "../stat.ts";
import { NEWLINE } from "./sink.ts";

/** Another process's write shows page by page. Half a line that stays for this long is no such write. */
const SETTLE_MS = 50;

function staysTorn(descriptor: number, size: bigint): boolean {
  const last = Buffer.alloc(1, NEWLINE);
  builtin("fs").readSync(descriptor, last, 0, 1, size - 1n);
  if (last[0] === NEWLINE) return false;
  sleep(SETTLE_MS);
  return statDescriptor(descriptor).size === size;
}

/** Whether the file at `path` ends in half a line, as a kill or a full disk leaves it. */
export function endsMidLine(path: string, stats: BigIntStats): boolean {
  if (!stats.size || !stats.isFile()) return false;
  const fs = builtin("fs");
  try {
    if (!isGranted({ name: "read", path })) return false;
    const descriptor = fs.openSync(path, "r");
    try {
      return staysTorn(descriptor, stats.size);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // The right to write may come without the right to read.
    return false;
  }
}
