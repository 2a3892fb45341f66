// How a person is told about a fault in logging itself.
import { hasConsoleFormats } from "../common/colors.ts";
import { escapeControls } from "../common/escape.ts";
import { errorMessage } from "../common/kinds.ts";
import { type RunningWriter, sessionOf } from "./running-writer.ts";

/** Tells a person about a fault in logging itself. */
export function report(message: string, session: RunningWriter | undefined = sessionOf()): void {
  try {
    if (session?.platform?.report) session.platform.report(escapeControls(message));
    else
      console.warn(...(hasConsoleFormats() ? ["%s"] : []), `emitlog: ${escapeControls(message)}`);
  } catch {
    // There is nowhere left to say it.
  }
}

/** Makes a function that reports the first error it gets, after `message`. The running writer redacts it, or else the `closed` one. */
export function createErrorReporter(
  message: string,
): (error: unknown, closed?: RunningWriter) => void {
  let isReported = false;
  return (error, closed) => {
    if (isReported) return;
    isReported = true;
    const session = sessionOf() ?? closed;
    const cause = session?.describe(error) ?? errorMessage(error);
    report(typeof cause === "string" ? `${message}: ${cause}` : message, session);
  };
}
