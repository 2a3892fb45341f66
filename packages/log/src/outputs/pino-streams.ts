// What pino's own streams need before their lines are really out: transports, `pino.destination` and `pino.multistream`.
import { isFunction } from "../common/kinds.ts";
import type { Until } from "../delivery/patience.ts";
import { pause } from "../delivery/real-time.ts";

/** The parts of those streams that are used. */
export interface PinoStream {
  flush?(callback: () => void): unknown;
  flushSync?: unknown;
  /** A multistream's. */
  streams?: { stream: PinoStream }[];
  /** A transport's. */
  worker?: unknown;
  destroyed?: boolean;
  writableLength?: number;
  /** `pino.destination` has these while it writes in the background. */
  _writing?: boolean;
  _len?: number;
}

/** In a transport's thread, a write that is still under way cannot be seen, so it gets this long. */
const WORKER_GRACE_MS = 50;

/** Only pino's streams have this method. */
export const isPinoStream = (stream: object): boolean =>
  isFunction((stream as PinoStream).flushSync);

/** The streams behind a multistream, or else `stream` itself. */
export const innerStreams = (stream: PinoStream): PinoStream[] =>
  isPinoStream(stream) && Array.isArray(stream.streams)
    ? stream.streams.flatMap((item) => innerStreams(item.stream))
    : [stream];

/** Resolves when the stream has written what it was given so far. */
export async function flushPinoStream(outer: PinoStream, until: Until): Promise<void> {
  const streams = innerStreams(outer).filter(({ destroyed }) => !destroyed);
  // Its `flush` may call back at once, with a write still under way.
  const isWritten = ({ destroyed, writableLength, _writing, _len }: PinoStream): boolean =>
    destroyed || !(writableLength || _writing || _len);
  await Promise.all(
    streams.map(async (stream) => {
      if (isPinoStream(stream) && stream.flush)
        await new Promise<void>((done) => stream.flush!(done));
      await until(() => isWritten(stream));
      if (stream.worker) await pause(WORKER_GRACE_MS);
    }),
  );
}
