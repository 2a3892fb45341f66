import { dialects, type Origin } from "./collectors.ts";
import { type Dialect, readLayout } from "./dialect.ts";
import { EncodedLine } from "./encoded-line.ts";
import type { Format, Formats } from "./format.ts";
import { jsonFormat } from "./json.ts";
import { jsonSyntax } from "./json-syntax.ts";
import { renderLogfmt } from "./logfmt.ts";
import { logfmtSyntax } from "./logfmt-syntax.ts";

/** Each is made only when it is chosen. */
const listFormats = (
  origin: Origin,
  create: (dialect: Dialect, isJson: boolean) => Format,
): Formats =>
  Object.fromEntries(
    Object.entries(dialects).map(([name, dialect]) => [
      name,
      () => create(dialect(origin), name !== "logfmt"),
    ]),
  );

/** The collectors' formats, for a platform that writes bytes. */
export const encodedCollectors = (origin: Origin): Formats =>
  listFormats(
    origin,
    (dialect, isJson) =>
      new EncodedLine(readLayout(undefined, dialect), isJson ? jsonSyntax : logfmtSyntax),
  );

/** The same for a platform that has a console. */
export const collectorFormats = (origin: Origin): Formats =>
  listFormats(origin, (dialect, isJson) => {
    if (isJson) return jsonFormat(undefined, dialect);
    const layout = readLayout(undefined, dialect);
    return { render: (entry) => renderLogfmt(entry, layout) };
  });
