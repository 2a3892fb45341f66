import { dialects, type Origin } from "./collectors.ts";
import { type Dialect, readLayout } from "../dialect.ts";
import { encodedJson } from "../../encoder/json.ts";
import { EncodedLine } from "../../encoder/line.ts";
import { type CollectorName, type Format, type Formats, listCollectors } from "../format.ts";
import { jsonFormat } from "../json.ts";
import { renderLogfmt } from "../logfmt.ts";
import { logfmtSyntax } from "../../encoder/logfmt.ts";

/** A collector's format, for a platform that writes bytes. */
export function encodedCollector(name: CollectorName, origin: Origin): Format {
  const dialect = dialects[name](origin);
  if (name !== "logfmt") return encodedJson(undefined, dialect);
  return new EncodedLine(readLayout(undefined, dialect), logfmtSyntax);
}

/** A collector's format, made with strings. */
export function collectorFormat(name: CollectorName, dialect: Dialect): Format {
  if (name !== "logfmt") return jsonFormat(undefined, dialect);
  const layout = readLayout(undefined, dialect);
  return { render: (entry) => renderLogfmt(entry, layout) };
}

/** The collectors' formats, for a platform that has a console. */
export const collectorFormats = (origin: Origin): Formats =>
  listCollectors((name) => collectorFormat(name, dialects[name](origin)));
