// What the `emitlog` command needs of the formats. It is no part of the public API.

export { matchesGlob } from "../../common/glob.ts";
export { distance } from "../../common/unknown-names.ts";
export { collectorFormat, dialects } from "../../formats/collectors/collectors.ts";
export { COLLECTOR_KEYS, type CollectorKeys } from "../../formats/collectors/keys.ts";
export { type Dialect, type Layout, readLayout } from "../../formats/dialect.ts";
export { type Format, FORMAT_NAMES } from "../../formats/format.ts";
export { jsonFormat } from "../../formats/json.ts";
export { isLiteral } from "../../formats/logfmt.ts";
export { widthOf } from "../../formats/pretty/flow.ts";
export { PrettyLayout } from "../../formats/pretty/layout.ts";
export { createEntry } from "../../records/entry.ts";
export { readFilter } from "../../writer/filter/filtering.ts";
export { readSettings } from "../../writer/settings.ts";
