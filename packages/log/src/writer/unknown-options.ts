import { isFunction } from "../common/kinds.ts";
import { type LineOutputOptions, ROUTING_OPTIONS, type WriterOptions } from "../common/options.ts";
import { type OptionNames, warnOfUnknownNames } from "../common/unknown-names.ts";
import type { KnownOptions } from "./engine/platform.ts";

const OF_LINE_OUTPUT: OptionNames<LineOutputOptions> = { ...ROUTING_OPTIONS, format: true };

const OF_WRITER: OptionNames<WriterOptions & Pick<LineOutputOptions, "format">> = {
  level: true,
  defaultLevel: true,
  debug: true,
  replace: true,
  defaultNamespace: true,
  time: true,
  formatters: true,
  fields: true,
  serializers: true,
  redact: true,
  transform: true,
  keys: true,
  limits: true,
  outputs: true,
  history: true,
  throttle: true,
  onLoss: true,
  format: true,
};

/** Warns of each option, of the writer or a line output, that is neither common nor the platform's `own`. */
export function warnOfUnknownOptions(
  options: { outputs?: readonly unknown[] },
  own: KnownOptions,
  warn: (message: string) => void,
): void {
  warnOfUnknownNames(options, { ...OF_WRITER, ...own.writer }, warn);
  options.outputs?.forEach((item, index) =>
    warnOfUnknownOutputOptions(item, own, warn, `outputs[${index}]`),
  );
}

/** The same for one output. One that takes records may have any members. */
export function warnOfUnknownOutputOptions(
  item: unknown,
  own: KnownOptions,
  warn: (message: string) => void,
  name: string,
): void {
  if (!isFunction(item) && !("write" in (item as object)))
    warnOfUnknownNames(item as object, { ...OF_LINE_OUTPUT, ...own.output }, warn, `${name}.`);
}
