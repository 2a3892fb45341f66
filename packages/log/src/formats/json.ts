import type { Entry } from "../records/entry.ts";
import type { Fields } from "../logger/types.ts";
import {
  copyFields,
  copyRecordError,
  hasErrorAsField,
  maskedMessage,
} from "../records/views/record.ts";
import { byteLength } from "../common/limit.ts";
import { Copier } from "../records/values/copy.ts";
import { rootPaths } from "../records/masking/rules.ts";
import { ownLevelOf } from "../records/stand-in.ts";
import { type Dialect, type Layout, readLayout, renderMembers } from "./dialect.ts";
import type { Format } from "./format.ts";

/** A line's members, as copies that are cut to fit. They stay in parts, as an object would put whole-number keys first. */
export type Parts = [...head: Fields[], fields: Fields, error: Fields];

export function copyParts(entry: Entry, layout: Layout): Parts {
  const { keys } = layout;
  const placement = layout.place(entry);
  const rules = layout.rules(entry.settings);
  const copier = new Copier(rules);
  const time = layout.describeTime(entry.time);
  const [before, source] = layout.describeLogger(entry);
  const after = placement?.hasSource ? {} : source;
  copier.left -= byteLength(
    renderMembers({ ...time, ...before, ...after, [keys.msg]: 0, [keys.err]: 0 }),
  );

  const message = { [keys.msg]: copier.text(maskedMessage(entry)) };
  const placed: Fields = {};
  copier.rules = placement?.rules ?? rules;
  if (placement?.members) copier.members(placed, placement.members, rootPaths(rules));
  // The error comes last in the line, but has first call on the room.
  const placedError = placement?.error && copier.error(placement.error);
  copier.rules = rules;
  const error = placedError ?? (!hasErrorAsField(entry) && copyRecordError(copier, entry));
  const naming = layout.naming(!!placement?.hasCaller, !!ownLevelOf(entry.logger));
  const fields = copyFields(copier, entry, naming, placement?.taken);
  return [time, before, message, after, placed, fields, error ? { [keys.err]: error } : {}];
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
