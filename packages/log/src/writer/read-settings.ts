import type { Runtime } from "./engine/platform.ts";
import type { Settings } from "../records/entry.ts";
import { mergeFields } from "../logger/fields.ts";
import type { Formatters } from "../records/messages/template.ts";
import defer * as redaction from "../records/masking/redactor.ts";
import type { Limits, WriterOptions } from "../common/options.ts";
import {
  isFunction,
  objectOf,
  parseObject,
  readOption,
  type VariableReader,
  wholeNumber,
} from "../common/parse.ts";
import { createInspector } from "../records/inspection/inspect.ts";
import { DEFAULT_LIMITS } from "../records/masking/rules.ts";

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
