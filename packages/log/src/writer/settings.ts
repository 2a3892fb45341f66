import type { VariableReader } from "../common/environment.ts";
import { isFunction } from "../common/kinds.ts";
import type { Limits, LineOutputOptions, WriterOptions } from "../common/options.ts";
import { objectOf, oneOf, parseObject, readOption, wholeNumber } from "../common/parse.ts";
import defer * as custom from "../formats/custom.ts";
import type { FailureReporter, Format } from "../formats/format.ts";
import { mergeFields } from "../logger/fields.ts";
import type { Settings } from "../records/entry.ts";
import { createInspector } from "../records/inspection/inspect.ts";
import defer * as redaction from "../records/masking/redactor.ts";
import { DEFAULT_LIMITS } from "../records/masking/rules.ts";
import type { Formatters } from "../records/messages/template.ts";
import type { Platform, Runtime } from "./engine/platform.ts";

/** The format that an option names or is, else that of `LOG_FORMAT`, else the platform's own or text. */
export function readFormat(
  option: LineOutputOptions["format"],
  { formats, runtime }: Platform,
  readVariable: VariableReader,
  fail: FailureReporter,
): Format {
  if (typeof option === "function") {
    return custom.customFormat(option, formats.json(fail), (error) =>
      fail("The format function", error, "such records are written as JSON"),
    );
  }
  const parseName = oneOf<typeof formats.text>(formats);
  const parseOption: typeof parseName = (input, complain) =>
    parseName(input, (expected) => complain(`${expected}, or a function`));
  const format =
    readOption("format", option, parseOption) ??
    readVariable(["LOG_FORMAT"], parseName) ??
    runtime?.format ??
    formats.text;
  return format(fail);
}

export function readSettings(
  options: WriterOptions<unknown>,
  readVariable: VariableReader,
  { inspect, maxBytes = Infinity }: Runtime = {},
): Settings {
  const fields = readOption<object>("fields", options.fields, parseObject);
  const redactor =
    options.redact == null
      ? undefined
      : readOption("redact", options.redact, redaction.parseRedact);
  const given = readOption(
    "limits",
    options.limits,
    objectOf<Partial<Limits>>("{ depth, bytes }", (key) => key === "depth" || key === "bytes"),
  );
  const limits = {
    depth: readOption("limits.depth", given?.depth, wholeNumber(1)) ?? DEFAULT_LIMITS.depth,
    bytes: Math.min(
      readOption("limits.bytes", given?.bytes, wholeNumber(256)) ?? DEFAULT_LIMITS.bytes,
      maxBytes,
    ),
  };
  return {
    fields: fields && mergeFields(undefined, fields),
    formatters: readOption(
      "formatters",
      options.formatters,
      objectOf<Formatters>(
        "a function for each letter",
        (key, value) => /^[a-z]$/i.test(key) && isFunction(value),
      ),
    ),
    serializers: readOption(
      "serializers",
      options.serializers,
      objectOf<Settings["serializers"]>("a function for each field", (_, value) =>
        isFunction(value),
      ),
    ),
    redactor,
    limits,
    inspect: createInspector(readVariable, { limits, redactor }, inspect),
    hasColor: false,
  };
}
