import { escapeControls } from "../format/escape.ts";
import { store } from "../logger/shared.ts";
import { messageOf } from "../record/kinds.ts";
import type { Platform, Session } from "./types.ts";

export const SESSION: unique symbol = Symbol.for("emitlog.session");

/** The running master writer's session, if that writer is one of ours. */
export const currentSession = (): Session | undefined =>
  (store.masterWriter as { [SESSION]?: Session } | null | undefined)?.[SESSION];

/** Tells a person about a fault in logging itself. */
export function report(
  message: string,
  platform: Platform | undefined = currentSession()?.platform,
): void {
  try {
    if (platform?.report) platform.report(escapeControls(message));
    else console.warn("%s", `emitlog: ${escapeControls(message)}`);
  } catch {
    // There is nowhere left to say it.
  }
}

/** Makes a function that reports the first error it gets, after `message`. The writer redacts it. */
export function createErrorReporter(message: string): (error: unknown) => void {
  let isReported = false;
  return (error) => {
    if (isReported) return;
    isReported = true;
    const cause = currentSession()?.describe(error) ?? messageOf(error);
    report(typeof cause === "string" ? `${message}: ${cause}` : message);
  };
}
