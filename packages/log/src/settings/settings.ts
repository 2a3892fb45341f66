import { createInspector, type Inspector, type NativeInspect } from "../format/inspect.ts";
import type { Formatters } from "../record/template.ts";
import { type Redactor, parseRedact } from "../record/redactor.ts";
import { mergeFields } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Limits, WriterOptions } from "./options.ts";
import {
  isFunction,
  isObject,
  type Parser,
  parseFunction,
  parseObject,
  readOption,
  satisfying,
  type VariableReader,
  wholeNumber,
} from "./parse.ts";

/** The checked settings that turn a call into a record. */
export interface Settings {
  fields?: Fields;
  formatters?: Formatters;
  transform?: WriterOptions["transform"];
  redactor?: Redactor;
  limits: Limits;
  inspect: Inspector;
}

/** An object whose every key and value pass `isValid`. */
export const objectOf = <Value>(
  expected: string,
  isValid: (key: string, value: unknown) => unknown,
): Parser<Value> =>
  satisfying(
    expected,
    (input: unknown) =>
      isObject(input) && Object.entries(input).every(([key, value]) => isValid(key, value)),
  );

export function readSettings(
  options: WriterOptions<unknown>,
  readVariable: VariableReader,
  nativeInspect?: NativeInspect,
): Settings {
  const fields = readOption<object>("fields", options.fields, parseObject);
  const redactor = readOption("redact", options.redact, parseRedact);
  const given = readOption(
    "limits",
    options.limits,
    objectOf<Partial<Limits>>("{ depth, bytes }", (key) => key === "depth" || key === "bytes"),
  );
  const limits = {
    depth: readOption("limits.depth", given?.depth, wholeNumber(1)) ?? 32,
    bytes: readOption("limits.bytes", given?.bytes, wholeNumber(256)) ?? 1 << 20,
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
    transform: readOption("transform", options.transform, parseFunction),
    redactor,
    limits,
    inspect: createInspector(readVariable, { limits, redactor }, nativeInspect),
  };
}
