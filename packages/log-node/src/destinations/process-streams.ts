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
/** What is to be done with each stream once it has been made. */
const tasks = new Map<StandardName, (stream: NodeJS.WriteStream) => void>();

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
    if (blocking.has(name)) setBlocking(stream, true);
    tasks.get(name)?.(stream);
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

/** Calls `task` with the stream, now or when something first asks for it. The result calls that off. */
export function whenMade(
  name: StandardName,
  task: (stream: NodeJS.WriteStream) => void,
): () => void {
  watchForStream(name);
  const stream = findStream(name);
  if (stream) task(stream);
  else tasks.set(name, task);
  return () => tasks.delete(name);
}

/** The result says whether this runtime's stream can do that. */
export function setBlocking(stream: NodeJS.WriteStream | undefined, isBlocking: boolean): boolean {
  const handle = (stream as { _handle?: { setBlocking?(isBlocking: boolean): number } } | undefined)
    ?._handle;
  return handle?.setBlocking?.(isBlocking) === 0;
}

/** Has a standard stream finish each write before it returns, so that it never holds the rest of a line. */
export function makeBlocking(name: StandardName): void {
  if (blocking.has(name)) return;
  blocking.add(name);
  watchForStream(name);
  setBlocking(findStream(name), true);
}

/** Undoes `makeBlocking`, so that the console does not wait for a stalled reader either. */
export function stopBlocking(name: StandardName): void {
  if (blocking.delete(name)) setBlocking(findStream(name), false);
}

/** The first of these streams that holds text which it has not written yet. */
export function findBusyStream(names: StandardName[]): NodeJS.WriteStream | undefined {
  for (const name of names) {
    const stream = findStream(name);
    if (stream?.writableLength && !stream.errored) return stream;
  }
}

/** A name that all descriptors of one pipe or socket share. Anything else has none. */
export function identifyPipe(descriptor: number): string | undefined {
  try {
    const stats = statDescriptor(descriptor);
    return stats.isFIFO() || stats.isSocket() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** The standard streams that write to the same pipe as `descriptor`, which is none if that is no pipe. */
export function namesOnPipe(descriptor: number): StandardName[] {
  const pipe = identifyPipe(descriptor);
  return pipe
    ? (["stdout", "stderr"] as const).filter((_, index) => identifyPipe(index + 1) === pipe)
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
