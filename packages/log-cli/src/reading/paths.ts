// Dotted keys, in which any dot may also be part of a key.
import type { Fields } from "@emitlog/log";
import { isObject, setMember } from "@emitlog/log/internal";
import { rankOf } from "./levels.ts";
import { isText, type ReadRecord } from "./record.ts";

/** Each list of keys in `data` that `path` can mean. */
export function findPaths(data: unknown, path: string): string[][] {
  if (!isObject(data)) return [];
  const found = Object.hasOwn(data, path) && (data as Fields)[path] !== undefined ? [[path]] : [];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    if (!Object.hasOwn(data, key)) continue;
    for (const rest of findPaths((data as Fields)[key], path.slice(dot + 1)))
      found.push([key, ...rest]);
  }
  return found;
}

export const valueAt = (data: unknown, keys: string[]): unknown =>
  keys.reduce((owner, key) => (owner as Fields)[key], data);

/**
 * Removes a value, and the objects that this leaves empty. It changes only `data`, and copies the objects
 * within it.
 */
export function removeAt(data: Fields, [key, ...rest]: string[]): void {
  if (!rest.length) return void delete data[key!];
  const given = data[key!] as Fields;
  const inner = (Array.isArray(given) ? given.slice() : { ...given }) as Fields;
  removeAt(inner, rest);
  if (Object.keys(inner).length) data[key!] = inner;
  else delete data[key!];
}

/** A copy in which the values at dotted keys come first, under new names. A field that is in the way gets an underscore. */
export function moveKeys(given: Fields, keys: Record<string, string | undefined>): Fields {
  const data: Fields = { ...given };
  const moved: Fields = {};
  for (const [name, key] of Object.entries(keys)) {
    const [path] = key ? findPaths(data, key) : [];
    if (!path) continue;
    moved[name] = valueAt(data, path);
    removeAt(data, path);
  }
  for (const [key, value] of Object.entries(data))
    setMember(moved, Object.hasOwn(moved, key) ? `_${key}` : key, value);
  return moved;
}

/** The values that `record` has under a dotted key. */
export function valuesAt(record: ReadRecord, key: string): unknown[] {
  const { level, pinoLevel, namespace: ns, message: msg, error: err, time } = record;
  const values: unknown[] = [];
  for (const data of [
    record.fields,
    { level, ns, msg, err, time },
    record.process,
    record.envelope,
  ])
    for (const path of findPaths(data, key)) values.push(valueAt(data, path));
  // Reading may have renamed another logger's key, so we also look in the line as it was stored.
  if (!values.length)
    for (const path of findPaths(record.stored, key)) values.push(valueAt(record.stored, path));
  if (key !== "level") return values;
  // An adapter's own name for the level counts too, unless it is just another name for one of ours.
  const { levelName } = record.fields;
  if (isText(levelName) && rankOf(levelName) === undefined) values.push(levelName);
  return pinoLevel ? [...values, pinoLevel] : values;
}
