// What the `emitlog` command needs of the formats. It is no part of the public API.

export { createEntry } from "../../entry/entry.ts";
export { collectorFormats } from "../../formats/collector-formats.ts";
export { dialects } from "../../formats/collectors.ts";
export { type Dialect, type Layout, readLayout } from "../../formats/dialect.ts";
export type { Formats } from "../../formats/format.ts";
export { GOOGLE } from "../../formats/gcp-keys.ts";
export { jsonFormat } from "../../formats/json.ts";
export { renderTree } from "../../formats/pretty.ts";
export { isLiteral } from "../../text/logfmt.ts";
export { detailsOfAll, headlineOf, isErrorData } from "../../values/error-layout.ts";
export { errorStyle } from "../../values/inspect.ts";
export { readFilter } from "../../writer/filtering.ts";
export { readSettings } from "../../writer/read-settings.ts";
