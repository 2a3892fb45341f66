import type { Platform } from "./engine/platform.ts";
import type { FailureReporter } from "./engine/reporter.ts";
import defer * as custom from "../formats/custom.ts";
import type { Format, Formats } from "../formats/format.ts";
import { textFormat } from "../formats/text/text.ts";
import type { LineOutput } from "../common/options.ts";
import { oneOf, readOption, type VariableReader } from "../common/parse.ts";

/** The format that an option names or is, else that of `LOG_FORMAT`, else the platform's own or text. */
export function readFormat(
  option: LineOutput["format"],
  { formats, runtime }: Platform,
  readVariable: VariableReader,
  fail: FailureReporter,
): Format {
  if (typeof option === "function") {
    return custom.customFormat(option, formats.json(), (error) =>
      fail("The format function", error, "such records are written as JSON"),
    );
  }
  const text = formats.text ?? (() => textFormat);
  const parseName = oneOf<Formats[string]>({ text, ...formats });
  const parseOption: typeof parseName = (input, complain) =>
    parseName(input, (expected) => complain(`${expected}, or a function`));
  const format =
    readOption("format", option, parseOption) ??
    readVariable(["LOG_FORMAT"], parseName) ??
    runtime?.format ??
    text;
  return format();
}
