import defer * as collectors from "./collectors.ts";
import type { Origin } from "../formats/collectors/collectors.ts";
import type { Dialect } from "../formats/dialect.ts";
import defer * as json from "./json.ts";
import { encodedText } from "./text.ts";
import { type Format, type Formats, listCollectors } from "../formats/format.ts";
import defer * as pretty from "../formats/pretty/pretty.ts";

/** The formats of a platform that writes bytes, for one writer. With an `origin`, the collectors' are among them. */
export function byteFormats(
  keysOption: unknown,
  { dialect, origin }: { dialect?: Dialect; origin?: Origin },
): Record<"json", () => Format> & Formats {
  const createJson = (): Format => json.encodedJson(keysOption, dialect);
  // A bad option is an error, whichever format is chosen.
  if (keysOption != null) createJson();
  return {
    text: () => encodedText,
    json: createJson,
    pretty: () => pretty.createPretty(),
    ...(origin && listCollectors((name) => collectors.encodedCollector(name, origin))),
  };
}
