import { type Entry, structureOf } from "../entry/entry.ts";
import { listFields } from "../entry/members.ts";
import type { Fields } from "../logger/types.ts";
import { stringify } from "../text/escape.ts";
import { byteLength } from "../text/limit.ts";
import { Copier } from "../values/copy.ts";
import { type JsonDialect, type JsonLayout, readLayout } from "./dialect.ts";
import type { Format } from "./format.ts";
import { copyMembers, recordMessage } from "./record.ts";

/** The entry as a line of JSON, from a copy that is cut to fit. */
export function renderJson(entry: Entry, layout: JsonLayout): string {
  const { keys } = layout;
  const structure = structureOf(entry);
  const head = layout.renderTime(entry.time) + layout.renderHead(entry.logger);
  const errorKey = `,${stringify(keys.err)}:`;
  const copier = new Copier(entry.settings);
  copier.left -= byteLength(head + errorKey);

  let stamps = "";
  for (const [key, stamp] of Object.entries(entry.stamps ?? {})) {
    if (stamp === undefined) continue;
    const name = `,${stringify(key === "caller" ? keys.caller : key)}:`;
    copier.left -= byteLength(name);
    stamps += name + stringify(copier.text(stamp as string));
  }
  const text = stringify(copier.text(recordMessage(entry)));
  // The error comes last in the line, but has first call on the room.
  const error = structure.error ? errorKey + stringify(copier.error(structure.error)) : "";
  const fields: Fields = {};
  copyMembers(copier, fields, listFields(structure, layout.reserved(!!entry.stamps?.caller)));
  const members = stringify(fields).slice(1, -1);
  return `${head}${text}${stamps}${members && ","}${members}${error}}`;
}

/** `keysOption` is the writer's `keys` option, and is checked at once. */
export function jsonFormat(keysOption: unknown, dialect?: JsonDialect): Format {
  const layout = readLayout(keysOption, dialect);
  return { render: (entry) => renderJson(entry, layout) };
}
