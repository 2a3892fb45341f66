import { toUnredactedRecord } from "../format/record.ts";
import { toError } from "../format/snapshot.ts";
import { levels } from "../logger/levels.ts";
import { getRoot } from "../logger/tree.ts";
import type { Fields } from "../logger/types.ts";
import type { Entry } from "../record/entry.ts";
import { createStandIn } from "../record/stand-in.ts";
import { structure } from "../record/structure.ts";
import type { WriterOptions } from "../settings/options.ts";

/** The entry that `transform` makes of `entry`, or `null` if it drops it. */
export function applyTransform(
  entry: Entry,
  transform: NonNullable<WriterOptions["transform"]>,
): Entry | null {
  const { logger } = entry;
  const given = toUnredactedRecord(entry);
  const { message } = given;
  const returned = transform(given);
  if (returned === null) return null;
  // A transform that changes the record in place easily forgets to return it.
  const record = returned ?? given;
  if (!levels.includes(record.level) || Number.isNaN(new Date(record.time).getTime())) {
    throw new TypeError("It must return a record with a valid level and time, or null");
  }

  // Text shows the call's fields, the inherited ones and the writer's each in its own way.
  const { sources, inherited, words } = structure(entry);
  const base: [string, unknown][] = [];
  const bound: [string, unknown][] = [];
  const called: [string, unknown][] = [];
  for (const field of Object.entries(record.fields ?? {})) {
    const origin = sources.findLastIndex((source) => Object.hasOwn(source, field[0]));
    (origin >= inherited ? called : origin === 0 && entry.base ? base : bound).push(field);
  }
  // An unchanged message keeps its pieces, and so its colours. A changed one is plain data.
  const isSameMessage = record.message === message && !!(entry.pieces.length || record.error);
  const rest: unknown[] = isSameMessage ? words : [String(record.message ?? "")];
  if (record.error) rest.splice(isSameMessage ? 0 : 1, 0, toError(record.error));
  if (called.length) rest.push(Object.fromEntries(called));

  const isSameLogger = record.level === logger.level && record.namespace === logger.namespace;
  return {
    ...entry,
    time: new Date(record.time).getTime(),
    logger: isSameLogger ? logger : createStandIn(getRoot(record.level), record.namespace),
    pieces: isSameMessage ? entry.pieces : [],
    rest,
    hasLead: false,
    base: Object.fromEntries(base) as Fields,
    context: undefined,
    bound: Object.fromEntries(bound) as Fields,
  };
}
