// Waiting for winston's loggers and transports, and ending them. Both are streams in object mode.

interface Events {
  on(event: string, listener: (error?: unknown) => void): unknown;
  once(event: string, listener: () => void): unknown;
}

/** What is used of a logger or a transport. */
export interface WinstonStream extends Events {
  write(info: object, callback?: () => void): unknown;
  log: unknown;
  end(): unknown;
  close?(): unknown;
  level?: string;
  levels?: Record<string, number>;
  defaultMeta?: object;
  /** Only a logger has these. */
  transports?: WinstonStream[];
  /** The file of `winston-daily-rotate-file`, which is written after its transport has finished. */
  logStream?: { write(text: string, callback: () => void): unknown };
  /** The `File` transport writes to `_stream`, and pipes that to `_dest` once the file is open. */
  _stream?: WinstonStream;
  _dest?: WinstonStream;
  _opening?: boolean;
  _rotate?: boolean;
  _writableState?: { length: number; ending?: boolean };
  _readableState?: { length: number };
  _final?: unknown;
}

export const queueLength = (stream: WinstonStream): number =>
  (stream._writableState?.length ?? 0) + (stream._readableState?.length ?? 0);

/** Whether a logger or a transport has lines that are not written yet. */
export const holdsLines = (stream: WinstonStream | undefined): boolean =>
  !!stream &&
  !!(
    queueLength(stream) ||
    stream._opening ||
    stream._rotate ||
    [stream._stream, stream._dest, ...(stream.transports ?? [])].some(holdsLines)
  );

/** `winston-daily-rotate-file` hides its file's stream, but an empty write to that calls back after those before it. */
export async function flushDailyFiles(stream: WinstonStream): Promise<void> {
  for (const { logStream } of stream.transports ?? [stream])
    if (logStream) await new Promise<void>((resolve) => logStream.write("", resolve));
}

/** Resolves when a transport has written everything, once something has ended it. */
function whenFinished(transport: WinstonStream): Promise<void> {
  // `winston-daily-rotate-file` emits `finish` a second time, when its `close` has ended the file.
  let finishesLeft = transport.logStream ? 2 : 1;
  return new Promise((resolve) => {
    transport.on("finish", () => --finishesLeft || resolve());
    transport.once("error", resolve);
  });
}

/** Ends a logger or a transport, and resolves when all is written. */
export async function finish(stream: WinstonStream): Promise<void> {
  const finished = Promise.all((stream.transports ?? [stream]).map(whenFinished));
  let closing: unknown;
  // A logger closes its transports when they finish, and one with a `_final` closes itself. We close any other.
  if (!stream.transports && !stream._final)
    stream.once("finish", () => (closing = stream.close?.()));
  stream.end();
  await finished;
  await closing;
}
