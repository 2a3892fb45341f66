// When a line for stdout or stderr has to go through the stream, and not straight to the descriptor.
import { isBun } from "../common/runtime.ts";

// `process` is a getter on the global object, which is slow to read for each line.
const host = process;

export type StandardName = "stdout" | "stderr";

export const streamOf = (name: StandardName): NodeJS.WriteStream =>
  name === "stderr" ? host.stderr : host.stdout;

/** Each stream's own `write`, once it has been met. Asking for a prototype on each line is slow. */
const knownOriginals: Record<StandardName, unknown> = { stdout: null, stderr: null };

/** Whether the program has put a `write` of its own on the stream. */
export function isReplaced(stream: NodeJS.WriteStream, name: StandardName): boolean {
  if (stream.write === knownOriginals[name]) return false;
  const original = (Object.getPrototypeOf(stream) as Partial<NodeJS.WriteStream> | null)?.write;
  // Bun's streams come with a `write` of their own.
  if (stream.write !== original && !(isBun && stream.write.name === "writeFast")) return true;
  knownOriginals[name] = stream.write;
  return false;
}

/** A Windows console reads a descriptor's bytes in its own code page, and only the stream gives it Unicode. */
export const isWindowsConsole = (stream: NodeJS.WriteStream): boolean =>
  host.platform === "win32" && !!stream.isTTY;

/**
 * For a worker thread's stream, a function that sends on what it holds. By itself it waits for the
 * parent's answer to each write, and loses the rest if the thread is stopped.
 */
export function findWorkerFlush(stream: NodeJS.WriteStream): (() => void) | undefined {
  const prototype = Object.getPrototypeOf(stream) as Record<symbol, () => void> | null;
  const key = Object.getOwnPropertySymbols(prototype ?? {}).find(
    ({ description }) => description === "kStdioWantsMoreDataCallback",
  );
  if (!key) return undefined;
  return () => {
    // One answer for the write under way, and one for those behind it.
    for (let count = 0; count < 2 && stream.writableLength; count++) prototype![key]!.call(stream);
  };
}
