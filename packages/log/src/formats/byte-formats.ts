import type { JsonDialect } from "./dialect.ts";
import { encodedJson } from "./encoded-json.ts";
import { encodedText } from "./encoded-text.ts";
import type { Format } from "./format.ts";
import { prettyFormat } from "./pretty.ts";

/** The formats of a platform that writes bytes, for one writer with that `keys` option. */
export const byteFormats = (
  keysOption: unknown,
  dialect?: JsonDialect,
): Record<"text" | "json" | "pretty", Format> => ({
  text: encodedText,
  json: encodedJson(keysOption, dialect),
  pretty: prettyFormat,
});
