// What the `emitlog` command needs of the formats. It is no part of the public API.

export { createEntry } from "../../entry/entry.ts";
export { collectorFormat } from "../../formats/collector-formats.ts";
export { dialects } from "../../formats/collectors.ts";
export { type Dialect, type Layout, readLayout } from "../../formats/dialect.ts";
export type { Format } from "../../formats/format.ts";
export { GOOGLE } from "../../formats/gcp-keys.ts";
export { jsonFormat } from "../../formats/json.ts";
export { PrettyLayout } from "../../formats/pretty/layout.ts";
export { isLiteral } from "../../text/logfmt.ts";
export { readFilter } from "../../writer/filtering.ts";
export { readSettings } from "../../writer/read-settings.ts";
