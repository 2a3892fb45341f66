import { type Entry, structureOf } from "../entry/entry.ts";
import { listFields } from "../entry/members.ts";
import type { Fields } from "../logger/types.ts";
import { stringify } from "../text/escape.ts";
import { byteLength } from "../text/limit.ts";
import { toIsoTime } from "../text/timestamp.ts";
import { Copier } from "../values/copy.ts";
import { type JsonDialect, type JsonLayout, readLayout } from "./dialect.ts";
import type { Format } from "./format.ts";
import { copyMembers, recordMessage } from "./record.ts";

/** What follows a line's head, as copies that are cut to fit. */
interface Body {
  message: string;
  stamps: Fields;
  fields: Fields;
  error: Fields | undefined;
}

function copyBody(entry: Entry, { keys, reserved }: JsonLayout, head: string): Body {
  const structure = structureOf(entry);
  const copier = new Copier(entry.settings);
  copier.left -= byteLength(`${head},${stringify(keys.err)}:`);

  const stamps: Fields = {};
  for (const [key, stamp] of Object.entries(entry.stamps ?? {})) {
    if (stamp === undefined) continue;
    const name = key === "caller" ? keys.caller : key;
    copier.left -= byteLength(`,${stringify(name)}:`);
    stamps[name] = copier.text(stamp as string);
  }
  const message = copier.text(recordMessage(entry));
  // The error comes last in the line, but has first call on the room.
  const error = structure.error && copier.error(structure.error);
  const fields: Fields = {};
  copyMembers(copier, fields, listFields(structure, reserved(!!entry.stamps?.caller)));
  return { message, stamps, fields, error };
}

const headOf = ({ time, logger }: Entry, layout: JsonLayout): string =>
  layout.renderTime(time) + layout.renderHead(logger);

/** The entry as a line of JSON. */
export function renderJson(entry: Entry, layout: JsonLayout): string {
  const head = headOf(entry, layout);
  const { message, stamps, fields, error } = copyBody(entry, layout, head);
  const parts = [stamps, fields, { [layout.keys.err]: error }].map((part) =>
    stringify(part).slice(1, -1),
  );
  return `${head}${[stringify(message), ...parts].filter(Boolean).join()}}`;
}

/** The object that the line would parse to. */
function toObject(entry: Entry, layout: JsonLayout): Fields {
  const { keys } = layout;
  const { message, stamps, fields, error } = copyBody(entry, layout, headOf(entry, layout));
  return {
    [keys.time]: toIsoTime(entry.time),
    ...layout.describeLogger(entry.logger),
    [keys.msg]: message,
    ...stamps,
    ...fields,
    ...(error && { [keys.err]: error }),
  };
}

/** `keysOption` is the writer's `keys` option, and is checked at once. */
export function jsonFormat(keysOption: unknown, dialect?: JsonDialect): Format {
  const layout = readLayout(keysOption, dialect);
  return {
    render: (entry) => renderJson(entry, layout),
    toObject: (entry) => toObject(entry, layout),
  };
}
