// How a person is told about a fault in logging itself.
import { hasConsoleFormats } from "../common/colors.ts";
import { escapeControls } from "../common/escape.ts";
import { errorMessage } from "../common/kinds.ts";
import type { FailureReporter } from "../formats/format.ts";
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

/** Tells a person, once, about each fault in logging itself. */
export class Reporter {
  private readonly reported = new Set<string>();
  /** Warnings raised before the outputs are open. They are printed once the writer has started. */
  private early: string[] | undefined = [];

  constructor(
    private readonly say: (message: string) => void,
    private readonly describe: (error: unknown) => string,
  ) {}

  /** Reports `message`, unless one with the same `key` has been. */
  readonly warnOnce = (message: string, key: string = message): void => {
    if (this.reported.has(key)) return;
    this.reported.add(key);
    if (this.early) this.early.push(message);
    else this.say(message);
  };

  readonly fail: FailureReporter = (name, error, outcome = "lines may be missing") => {
    if (!this.reported.has(name))
      this.warnOnce(`${name} failed, so ${outcome}: ${this.describe(error)}`, name);
  };

  start(): void {
    const { early = [] } = this;
    this.early = undefined;
    for (const message of early) this.say(message);
  }
}
