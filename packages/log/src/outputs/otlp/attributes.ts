// What backends and their decoders can take of a record's attributes.
import { isObject, setMember } from "../../common/kinds.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import type { Fields } from "../../logger/types.ts";

/** Protobuf's decoders take 100 nested messages. A record's attribute is six deep, and each map in it costs three. */
const MAX_DEPTH = 30;

export interface AttributeLimits {
  maxCount: number;
  /** Of each string in a value. */
  maxLength: number;
  /** What shows that a string was cut. */
  marker?: string;
}

/** `value`, with what `change` makes of each member. It is `value` itself if that changes nothing. */
function mapMembers(value: object, change: (member: unknown) => unknown): object {
  let copy: Fields | undefined;
  for (const key of Object.keys(value)) {
    const member = (value as Fields)[key];
    const changed = change(member);
    if (changed !== member)
      setMember(
        (copy ??= Array.isArray(value) ? ([...value] as never) : { ...value }),
        key,
        changed,
      );
  }
  return copy ?? value;
}

/** What is nested too deep becomes its JSON. */
function flattenDeep(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  return depth > MAX_DEPTH
    ? JSON.stringify(value)
    : mapMembers(value, (member) => flattenDeep(member, depth + 1));
}

const hasAlphanumeric = (key: string): boolean => /[a-z\d]/i.test(key);

/** Loki refuses a whole request for one key that has no ASCII letter or digit, such as `_`. */
export function withSoundKeys(attributes: Fields): Fields {
  const keys = Object.keys(attributes);
  if (keys.every(hasAlphanumeric)) return attributes;
  const sound: Fields = {};
  for (const key of keys) {
    let name = key;
    while (!hasAlphanumeric(name) || (name !== key && hasOwn(attributes, name)))
      name = `field.${name}`;
    setMember(sound, name, attributes[key]);
  }
  return sound;
}

export function toSoundAttributes(attributes: Fields): Fields {
  // Most records are flat, and have keys that start with a lower-case letter.
  for (const key in attributes) {
    if (key < "a" || key >= "{" || isObject(attributes[key]))
      return withSoundKeys(flattenDeep(attributes, 0) as Fields);
  }
  return attributes;
}

function cutStrings(value: unknown, limits: AttributeLimits): unknown {
  if (isObject(value)) return mapMembers(value, (member) => cutStrings(member, limits));
  if (typeof value !== "string" || value.length <= limits.maxLength) return value;
  return value.slice(0, limits.maxLength).replace(/[\ud800-\udbff]$/, "") + (limits.marker ?? "");
}

/** Applies `limits` to a record. The error's attributes are the last to be dropped. */
export function limitAttributes<Data extends { attributes: Fields; droppedCount?: number }>(
  data: Data,
  limits: AttributeLimits,
): Data {
  if (limits.maxCount === Infinity && limits.maxLength === Infinity) return data;
  const isOfError = ([key]: [string, unknown]): number =>
    Number(/^exception\.(type|message|stacktrace)$/.test(key));
  let members = Object.entries(cutStrings(data.attributes, limits) as Fields);
  const droppedCount = Math.max(members.length - limits.maxCount, 0);
  if (droppedCount)
    members = members
      .sort((first, second) => isOfError(second) - isOfError(first))
      .slice(0, limits.maxCount);
  return {
    ...data,
    attributes: Object.fromEntries(members),
    droppedCount: (data.droppedCount ?? 0) + droppedCount,
  };
}
