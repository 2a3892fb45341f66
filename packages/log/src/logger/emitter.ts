import createEmitter from "event-emitter";
import type { Filtered } from "./enabled.ts";
import { shared, store } from "./shared.ts";
import type { Emitter, Logger } from "./types.ts";

/**
 * The `log` listener of a writer that drops hidden calls, as long as its `isLoggerEnabled` is not
 * overridden. Every released core reads the first two members, so they keep their names.
 */
export interface WriterListener {
  writer?: { isLoggerEnabled?: unknown; writeMessage?: unknown };
  /** `isLoggerEnabled` as `LogWriter` has it. */
  usualTest?: unknown;
  /** What the writer marks a logger with if none of its outputs wants that. It is new whenever the outputs change, and holds until `writeMessage` is replaced. */
  unwantedMark?: { writeMessage: unknown };
}

/** The emitter of every logger's `init` and `log` events. */
export const emitter: Emitter = (store.emitter ??= createEmitter() as unknown as Emitter);

/** Gives `target` the methods of an emitter. */
export const addEvents = (target: object): Record<"on" | "off", unknown> => createEmitter(target);

// `event-emitter` keeps its listeners here: one function, or an array of several.
const internals = emitter as { __ee__?: { log?: WriterListener } };

/** `event-emitter` makes its table a dictionary, and V8 reads a plain copy some 9 ns faster. */
export function compactListeners(): void {
  internals.__ee__ = Object.setPrototypeOf({ ...internals.__ee__ }, null) as object;
}

/** Whether more than one listener gets the `log` events. */
export const hasSeveralListeners = (): boolean => Array.isArray(internals.__ee__?.log);

/**
 * Whether a call on `logger` has to be emitted. It is all that a hidden call runs. As a constant,
 * unlike a declared function, V8 need not check at each call that it is still the same.
 */
export const isHeard = (logger: Filtered): boolean => {
  const listener = internals.__ee__?.log;
  if (listener === undefined) return false;
  const { writer, unwantedMark } = listener;
  const isUnwanted =
    unwantedMark !== undefined &&
    logger._unwanted === unwantedMark &&
    writer?.writeMessage === unwantedMark.writeMessage;
  if (!isUnwanted && logger.isEnabled) return true;
  return writer === undefined || writer.isLoggerEnabled !== listener.usualTest;
};

/** `isHeard` for other files. If `isHeard` itself were exported from its chunk, V8 would no longer treat it as a constant. */
export const wouldBeHeard = (logger: Logger): boolean => isHeard(logger);

/** Callers spread their arguments into this, so that a hidden call never builds the array. */
export const emitLog: typeof shared.emitLog = (shared.emitLog ??= (
  logger,
  fields,
  ...messageTokens
) => {
  emitter.emit("log", fields ? { logger, messageTokens, fields } : { logger, messageTokens });
});
