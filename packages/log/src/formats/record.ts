import { type Entry, messageOf, structureOf } from "../entry/entry.ts";
import { FieldCache, type FieldPlan } from "../entry/field-cache.ts";
import type { Member } from "../entry/members.ts";
import type { Structure } from "../entry/structure.ts";
import { readProperty } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { renderMessage } from "../message/render.ts";
import type { LogRecord } from "../settings/options.ts";
import { Copier, markCut } from "../values/copy.ts";
import { toError } from "../values/kinds.ts";
import { rootPaths, type Rules } from "../values/rules.ts";
import { OWN_MESSAGE } from "../values/serializers.ts";

/** Copied fields, and their size in JSON. */
interface Copied {
  fields: Fields;
  size: number;
}

const caches = new WeakMap<Rules, FieldCache<Copied>>();

function createCache(rules: Rules): FieldCache<Copied> {
  const cache = new FieldCache({ reserved: new Set() }, (members) => {
    const copier = new Copier({ ...rules, limits: { depth: 1, bytes: 2 ** 29 } });
    const before = copier.left;
    const fields: Fields = {};
    copyMembers(copier, fields, members);
    return { fields, size: before - copier.left };
  });
  caches.set(rules, cache);
  return cache;
}

/** Copies `members` into `fields`. If they do not all fit, it marks the cut and returns false. */
export function copyMembers(copier: Copier, fields: Fields, members: Member[]): boolean {
  const paths = rootPaths(copier.rules);
  for (const { name, key, source } of members) {
    if (!copier.member(fields, name, key, readProperty(source, key), paths)) return markCut(fields);
  }
  return true;
}

/** The fields of `structure`, merged into one new object. */
export function copyFields(copier: Copier, structure: Structure): Fields {
  const cache = caches.get(copier.rules) ?? createCache(copier.rules);
  let plan: FieldPlan<Copied> = cache.plan(structure);
  if (plan.form && 2 * plan.form.size > copier.left) plan = cache.planAnew(structure);
  // Adding to a spread copy takes three times as long.
  const fields: Fields = Object.assign({}, plan.form?.fields);
  copier.left -= plan.form?.size ?? 0;
  if (!copyMembers(copier, fields, plan.members)) return fields;
  for (let index = plan.count; index < structure.sources.length; index++) {
    const source = structure.sources[index];
    if (!source || copier.members(fields, source, rootPaths(copier.rules))) continue;
    markCut(fields);
    break;
  }
  return fields;
}

/** The message of a structured record: unescaped and without colour. A lone error lends its own. */
export function recordMessage(entry: Entry): string {
  const { words, error } = structureOf(entry);
  const message = messageOf(entry);
  const isLoneError = error && !words.length && !message.pieces.length;
  return renderMessage(
    message,
    isLoneError ? [readProperty(error, OWN_MESSAGE) ?? readProperty(error, "message")] : words,
  );
}

/** A new record each time, so that what one output does to it reaches no other. */
export function toRecord(entry: Entry, rules: Rules = entry.settings): LogRecord {
  const { time, logger, stamps } = entry;
  let structure = structureOf(entry);
  // Stamps come first, so that any field wins over them.
  if (stamps)
    structure = {
      ...structure,
      sources: [{ ...stamps, ...entry.base }, ...structure.sources.slice(1)],
    };
  const copier = new Copier(rules);
  const message = copier.text(recordMessage(entry));
  // The error has first call on the room.
  const error = structure.error && toError(copier.error(structure.error));
  const fields = copyFields(copier, structure);
  const { level, namespace } = logger;
  return error
    ? { time, level, namespace, message, fields, error }
    : { time, level, namespace, message, fields };
}
