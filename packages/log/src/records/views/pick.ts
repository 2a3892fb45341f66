// Single values of an entry, masked under the names that they came with, for a format that moves them.
import { type Entry, structureOf } from "../entry.ts";
import { CALL_FIELDS } from "../structure.ts";
import type { Fields } from "../../logger/types.ts";
import { Copier } from "../values/copy.ts";
import { isPrimitive } from "../../common/kinds.ts";
import { maskMember, rootPaths } from "../masking/rules.ts";
import { rawOf } from "./raw.ts";
import { copyRecordError } from "./record.ts";

function maskValue(entry: Entry, key: string, value: unknown): unknown {
  const { settings } = entry;
  const paths = rootPaths(settings);
  if (isPrimitive(value)) return maskMember(settings, paths, key, value);
  const copy: Fields = {};
  new Copier(entry.settings).member(copy, key, key, value, paths);
  return copy[key];
}

/** The field `key`, from the source that wins. It throws where a proxy does. */
export function pickField(entry: Entry, key: string): unknown {
  const { sources } = structureOf(rawOf(entry));
  for (let index = sources.length; index--;) {
    const value = sources[index]?.[key];
    if (value !== undefined) return maskValue(entry, key, value);
  }
}

/** By key, whether a value has the shape that is wanted. */
export type Shapes = ReadonlyMap<string, (value: unknown) => boolean>;

/** The fields that `shapes` names and that have their shape, or nothing if none do. It throws where a proxy does. */
export function pickFields(entry: Entry, shapes: Shapes): Fields | undefined {
  let picked: Fields | undefined;
  for (const source of structureOf(rawOf(entry)).sources) {
    for (const key in source) {
      const hasShape = shapes.get(key);
      // Several sources may have the key, and its value is copied only once.
      if (!hasShape || picked?.[key] !== undefined) continue;
      // Most are ordinary fields, such as `user: "ada"`, which need no masked copy to be ruled out.
      const given = source[key];
      if (isPrimitive(given) && !hasShape(given)) continue;
      const value = pickField(entry, key);
      if (hasShape(value)) (picked ??= {})[key] = value;
    }
  }
  return picked;
}

/** Whether the call itself has each of these fields, with a value of that type. It throws where a proxy does. */
export function hasCalledFields(entry: Entry, types: Record<string, string>): boolean {
  const fields = structureOf(rawOf(entry)).sources[CALL_FIELDS];
  for (const key in types) if (typeof fields?.[key] !== types[key]) return false;
  return true;
}

export function pickError(entry: Entry): Fields | undefined {
  return structureOf(rawOf(entry)).error && copyRecordError(new Copier(entry.settings), entry);
}

/** A masked copy of `members`, which we add to the entry's line under keys of our own. */
export function maskAdded(entry: Entry, members: Fields): Fields {
  const masked: Fields = {};
  for (const key in members) masked[key] = maskValue(entry, key, members[key]);
  return masked;
}

/** What the platform has added, such as the caller or a request id. */
export function pickStamps(entry: Entry): Fields | undefined {
  const { stamps } = rawOf(entry);
  return stamps && maskAdded(entry, stamps);
}
