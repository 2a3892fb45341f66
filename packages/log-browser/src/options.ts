import type { Choice, LineOutputOptions, WriterOptions } from "@emitlog/log/internal";
import type { Source } from "./sources.ts";

/** An output that writes lines. Without a `destination` it is the console. */
export interface BrowserLineOutput extends LineOutputOptions<"text" | "json"> {
  /** Takes each line, in place of the console. */
  destination?: { write(line: string): unknown };
}

/** Options of the browser writer. Each wins over the URL's hash and `localStorage`. */
export interface BrowserWriterOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  GivenTime extends string = never,
  OtherRedact = never,
> extends WriterOptions<BrowserLineOutput, GivenLevel, GivenTime, OtherRedact> {
  /** A format's name, or a function of the record. Default: `text`. */
  format?: Choice<BrowserLineOutput["format"], GivenFormat>;
  /** Where to read `level` and `debug` from, in place of the hash and `localStorage`. */
  sources?: readonly Source[];
}
