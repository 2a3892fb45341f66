import type { Fields } from "../logger/types.ts";
import type { Limits, WriterOptions } from "../settings/options.ts";
import type { Redactor } from "./redactor.ts";
import type { Formatters } from "./template.ts";

/** Shows a value to a person, as the placeholder `type` asks: `s` shallowly, `o` in full. */
export type Inspector = (value: unknown, type: string, hasColor?: boolean) => string;

/** The checked settings that turn a call into a record. */
export interface Settings {
  fields?: Fields;
  formatters?: Formatters;
  transform?: WriterOptions["transform"];
  redactor?: Redactor;
  limits: Limits;
  inspect: Inspector;
}
