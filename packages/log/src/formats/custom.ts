import { toRecord } from "../records/views/record.ts";
import type { FormatFunction } from "../common/options.ts";
import { escapeLayout } from "../common/escape.ts";
import { limitLine } from "../common/limit.ts";
import type { Format } from "./format.ts";

/** The program's own function as a format. Where it fails, the line is that of `fallback`. */
export const customFormat = (
  toLine: FormatFunction,
  fallback: Format,
  onFailure: (error: unknown) => void,
): Format => ({
  render(entry) {
    try {
      const line: unknown = toLine(toRecord(entry));
      if (typeof line === "string")
        return limitLine(escapeLayout(line.replace(/\r?\n$/, "")), entry.settings.limits.bytes);
      // An async function's rejection must not end the program.
      Promise.resolve(line).catch(() => {});
      throw new TypeError("It must return a string");
    } catch (error) {
      onFailure(error);
      return fallback.render(entry);
    }
  },
});
