import type { PinoRedact } from "@emitlog/log/types";
import { type BrowserLineOutput, BrowserLogWriter, type BrowserWriterOptions } from "../writer.ts";

export type { BrowserLineOutput, BrowserLogWriter, BrowserWriterOptions };

/**
 * Starts the master writer. Call it once, in the page's or the worker's entry point.
 *
 * @example
 * import logBrowser from "@emitlog/log-browser";
 * logBrowser();
 */
export default function logBrowser<
  GivenLevel extends string = never,
  GivenFormat extends string = never,
  GivenTime extends string = never,
>(
  options: BrowserWriterOptions<GivenLevel, GivenFormat, GivenTime, PinoRedact> = {},
): BrowserLogWriter {
  // Without that default, webpack 5.114 inlines this call and deletes a call within its options.
  return new BrowserLogWriter(options as object);
}
