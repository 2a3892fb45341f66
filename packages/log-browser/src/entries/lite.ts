import type { WriterOptions } from "@emitlog/log/internal";
import { type LiteWriter, startLiteWriter } from "@emitlog/log/internal/console";
import { readPageSettings, watchPageSettings } from "../page-settings.ts";

export type { LiteWriter };

/** Options of the small browser writer. Each wins over the URL's hash and `localStorage`. */
export type LiteWriterOptions<
  GivenLevel extends string = string,
  GivenTime extends string = never,
> = Pick<WriterOptions<never, GivenLevel, GivenTime>, "level" | "debug" | "time" | "replace">;

/**
 * Starts a small master writer, which filters as the full one does and leaves formatting to the console.
 *
 * @example
 * import logBrowser from "@emitlog/log-browser/lite";
 * logBrowser();
 */
export default function logBrowser<
  GivenLevel extends string = never,
  GivenTime extends string = never,
>(options: LiteWriterOptions<GivenLevel, GivenTime> = {}): LiteWriter {
  // To ignore `redact` would be to leak.
  const lacking = Object.keys(options).find((name) => !/^(level|debug|time|replace)$/.test(name));
  if (lacking)
    throw new TypeError(`The lite writer has no option ${lacking}. Use @emitlog/log-browser`);
  return startLiteWriter(options as object, readPageSettings(), watchPageSettings);
}
