// What has to be known of `process.stdout` and `process.stderr` before a line goes past them, to the descriptor.
import { hasLoaded, isBun, statDescriptor } from "../common/runtime.ts";

// `process` is a getter on the global object, which is slow to read for each line.
const host = process;

export type StandardName = "stdout" | "stderr";

export const streamOf = (name: StandardName): NodeJS.WriteStream =>
  name === "stderr" ? host.stderr : host.stdout;

/** Our getter for each stream that has not been made yet. It notices when something asks for the stream. */
const watchers: Record<StandardName, unknown> = { stdout: undefined, stderr: undefined };
const blocking = new Set<StandardName>();

/** Making a stream loads modules for milliseconds. Until Node.js has one of these, neither stream has been made. */
const mayHaveStreams = (): boolean =>
  host.platform === "win32" ||
  ["net", "internal/fs/sync_write_stream", "internal/worker/io"].some(
    (name) => hasLoaded(name) !== false,
  );

/** Lets `findStream` answer without making the stream. */
export function watchForStream(name: StandardName): void {
  const property = Object.getOwnPropertyDescriptor(host, name);
  if (watchers[name] || !property?.get || !property.configurable || mayHaveStreams()) return;
  function get(): NodeJS.WriteStream {
    const stream = Object.defineProperty(host, name, property!)[name];
    if (blocking.has(name)) block(stream);
    return stream;
  }
  Object.defineProperty(host, name, { ...property, get: (watchers[name] = get) });
}

/** The stream, unless nothing has asked for it yet. Then it holds no text, and has its own `write`. */
export function findStream(name: StandardName): NodeJS.WriteStream | undefined {
  if (watchers[name]) {
    if (Object.getOwnPropertyDescriptor(host, name)?.get === watchers[name]) return undefined;
    watchers[name] = undefined;
  }
  return streamOf(name);
}

function block(stream: NodeJS.WriteStream | undefined): void {
  (
    stream as { _handle?: { setBlocking?(isBlocking: boolean): void } } | undefined
  )?._handle?.setBlocking?.(true);
}

/** Has a standard stream finish each write before it returns, so that it never holds the rest of a line. */
export function makeBlocking(name: StandardName): void {
  if (blocking.has(name)) return;
  blocking.add(name);
  watchForStream(name);
  block(findStream(name));
}

function identifyPipe(name: StandardName): string | undefined {
  try {
    const stats = statDescriptor(name === "stdout" ? 1 : 2);
    return stats.isFIFO() || stats.isSocket() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The standard streams that write to the same pipe as `name`, which is none if that is no pipe. */
export function namesOnPipe(name: StandardName): StandardName[] {
  const pipe = identifyPipe(name);
  return pipe
    ? (["stdout", "stderr"] as const).filter(
        (other) => other === name || identifyPipe(other) === pipe,
      )
    : [];
}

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
    // Act as if the parent had answered twice: once for the write under way, and once for the writes behind it.
    for (let count = 0; count < 2 && stream.writableLength; count++) prototype![key]!.call(stream);
  };
}
