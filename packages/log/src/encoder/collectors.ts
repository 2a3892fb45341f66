import { dialects, type Origin } from "../formats/collectors/collectors.ts";
import { readLayout } from "../formats/dialect.ts";
import type { CollectorName, Format } from "../formats/format.ts";
import { encodedJson } from "./json.ts";
import { EncodedLine } from "./line.ts";
import { logfmtSyntax } from "./logfmt.ts";

/** A collector's format, for a platform that writes bytes. */
export function encodedCollector(name: CollectorName, origin: Origin): Format {
  const dialect = dialects[name](origin);
  if (name !== "logfmt") return encodedJson(undefined, dialect);
  return new EncodedLine(readLayout(undefined, dialect), logfmtSyntax);
}
