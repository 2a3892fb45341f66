import type { Origin } from "../formats/collectors/collectors.ts";
import type { Dialect } from "../formats/dialect.ts";
import {
  type CollectorName,
  type Format,
  type FormatName,
  type Formats,
  listCollectors,
} from "../formats/format.ts";
import defer * as pretty from "../formats/pretty/pretty.ts";
import defer * as collectors from "./collectors.ts";
import defer * as json from "./json.ts";
import defer * as text from "./text.ts";

/** The formats of a platform that writes bytes, for one writer. With an `origin`, the collectors' are among them. */
export function byteFormats(
  keysOption: unknown,
  { dialect, origin }: { dialect?: Dialect; origin?: Origin },
): Formats<Exclude<FormatName, CollectorName>> & Partial<Formats<CollectorName>> {
  const createJson = (): Format => json.encodedJson(keysOption, dialect);
  // A bad option is an error, whichever format is chosen.
  if (keysOption != null) createJson();
  return {
    text: (fail) => text.encodedText(fail),
    json: createJson,
    pretty: () => pretty.createPretty(),
    ...(origin && listCollectors((name) => collectors.encodedCollector(name, origin))),
  };
}
