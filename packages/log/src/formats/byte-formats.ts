import { encodedCollectors } from "./collector-formats.ts";
import type { Origin } from "./collectors.ts";
import { type Dialect, readLayout } from "./dialect.ts";
import { EncodedLine } from "./encoded-line.ts";
import { encodedText } from "./encoded-text.ts";
import type { Format } from "./format.ts";
import { jsonSyntax } from "./json-syntax.ts";
import { prettyFormat } from "./pretty.ts";

/** The formats of a platform that writes bytes, for one writer. With an `origin`, the collectors' are among them. */
export const byteFormats = (
  keysOption: unknown,
  { dialect, origin }: { dialect?: Dialect; origin?: Origin },
): Record<"text" | "json" | "pretty", Format> => ({
  text: encodedText,
  json: new EncodedLine(readLayout(keysOption, dialect), jsonSyntax),
  pretty: prettyFormat,
  ...(origin && encodedCollectors(origin)),
});
