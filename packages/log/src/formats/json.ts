import { type Entry, structureOf } from "../entry/entry.ts";
import { listFields } from "../entry/members.ts";
import type { Fields } from "../logger/types.ts";
import { byteLength } from "../text/limit.ts";
import { Copier } from "../values/copy.ts";
import { rootPaths } from "../values/rules.ts";
import { type Dialect, type Layout, readLayout, renderMembers } from "./dialect.ts";
import type { Format } from "./format.ts";
import { copyMembers, recordMessage } from "./record.ts";

/** A line's members, as copies that are cut to fit. They stay in parts, as an object would put whole-number keys first. */
export type Parts = [...head: Fields[], fields: Fields, error: Fields];

export function copyParts(entry: Entry, layout: Layout): Parts {
  const { keys, relocate } = layout;
  const structure = relocate?.(structureOf(entry), entry) ?? structureOf(entry);
  const copier = new Copier(layout.rules(entry.settings));
  const time = layout.describeTime(entry.time);
  const [before, after] = layout.describeLogger(entry.logger);
  copier.left -= byteLength(
    renderMembers({ ...time, ...before, ...after, [keys.msg]: 0, [keys.err]: 0 }),
  );

  const stamps: Fields = {};
  for (const [key, stamp] of Object.entries((!relocate && entry.stamps) || {})) {
    if (stamp === undefined) continue;
    const name = key === "caller" ? keys.caller : key;
    copier.left -= byteLength(renderMembers({ [name]: 0 }));
    stamps[name] = copier.text(stamp as string);
  }
  const message = { [keys.msg]: copier.text(recordMessage(entry)) };
  // The error comes last in the line, but has first call on the room.
  if (structure.placed) copier.members(stamps, structure.placed, rootPaths(copier.rules));
  const error = structure.error ? { [keys.err]: copier.error(structure.error) } : {};
  const fields: Fields = {};
  copyMembers(copier, fields, listFields(structure, layout.naming(!!entry.stamps?.caller)));
  return [time, before, message, after, stamps, fields, error];
}

export const renderJson = (entry: Entry, layout: Layout): string =>
  `{${copyParts(entry, layout).map(renderMembers).join("").slice(1)}}`;

/** `keysOption` is the writer's `keys` option, and is checked at once. */
export function jsonFormat(keysOption: unknown, dialect?: Dialect): Format {
  const layout = readLayout(keysOption, dialect);
  return {
    render: (entry) => renderJson(entry, layout),
    toObject: (entry) => copyParts(entry, layout).reduce((all, part) => ({ ...all, ...part })),
  };
}
