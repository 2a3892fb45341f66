import { escapeControls } from "../format/escape.ts";
import { readProperty } from "../logger/fields.ts";
import { store } from "../logger/shared.ts";
import { isError } from "../record/kinds.ts";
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

/** Reports `message` with its cause, which the writer redacts. */
export function reportError(message: string, error: unknown): void {
  const cause =
    currentSession()?.describe(error) ?? (isError(error) ? readProperty(error, "message") : error);
  report(typeof cause === "string" ? `${message}: ${cause}` : message);
}
