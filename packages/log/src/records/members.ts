import { hasOwn } from "../logger/built-ins.ts";
import { UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { isPrimitive } from "../common/kinds.ts";
import type { Sources } from "./structure.ts";

/** One of a record's fields: `source[key]`, written under `name`. */
export interface Member {
  name: string;
  key: string;
  source: Fields;
}

/** The keys that a format keeps for itself. */
export interface Naming {
  reserved: Set<string>;
  /** The writer's fields that mean what a reserved key does, with the key for a plain value. */
  writerKeys?: Record<string, string>;
}

/** The fields of `sources`, unread. Later sources win, and reserved keys get leading underscores. */
export function listMembers(
  sources: Sources,
  { reserved, writerKeys = {} }: Naming,
  omitted: readonly string[],
): Member[] {
  const members = new Map<string, Member>();
  const claimed: Member[] = [];
  for (let source of sources) {
    if (!source) continue;
    let keys;
    try {
      keys = Object.keys(source);
    } catch {
      keys = Object.keys((source = { fields: UNREADABLE }));
    }
    for (const key of keys) {
      if (source === sources[0] && hasOwn(writerKeys, key)) {
        claimed.push({ name: isPrimitive(source[key]) ? writerKeys[key]! : key, key, source });
        continue;
      }
      members.delete(key);
      members.set(key, { name: key, key, source });
    }
  }
  for (const key of omitted) members.delete(key);

  const list = [...members.values()];
  for (const member of list) {
    if (!reserved.has(member.key)) continue;
    do member.name = `_${member.name}`;
    while (reserved.has(member.name) || members.has(member.name));
    members.set(member.name, member);
  }
  // An object under such a key may have been moved.
  return claimed.filter(({ name, key }) => name !== key || !omitted.includes(key)).concat(list);
}
