import { mergeFields, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { isAmong, marker } from "./keys.ts";
import { Serializer } from "./serializer.ts";

/**
 * The members of `sources`, each after a comma. Later sources win, and `reserved` keys are renamed.
 * The sources are never merged, which saves a copy on each line.
 */
export function serializeFields(
  serializer: Serializer,
  sources: Fields[],
  omitsErr: boolean,
  reserved?: Set<string>,
): string {
  const before = serializer.left;
  try {
    // Looking each key up in the later sources is quadratic in their number.
    if (sources.length <= 8) return writeMembers(serializer, sources, omitsErr, reserved);
  } catch {
    // A proxy would not list its keys.
    serializer.left = before;
  }
  const entries = sources.flatMap((source) => Object.entries(mergeFields(undefined, source)));
  return writeMembers(serializer, [Object.fromEntries(entries)], omitsErr, reserved);
}

function writeMembers(
  serializer: Serializer,
  sources: Fields[],
  omitsErr: boolean,
  reserved?: Set<string>,
): string {
  let json = "";
  let renamed: string[] | undefined;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index]!;
    // V8 reads `source[key]` fastest in a `for…in` loop of this very shape.
    for (const key in source) {
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      if (isAmong(key, sources, index + 1) || (omitsErr && key === "err")) continue;
      let known = serializer.lookUp(key);
      if (reserved && known && known.freeOf !== reserved) {
        if (reserved.has(key))
          known = serializer.lookUp(rename(key, sources, reserved, (renamed ??= [])));
        else known.freeOf = reserved;
      }
      let value;
      try {
        value = source[key];
      } catch {
        value = UNREADABLE;
      }
      const member = serializer.member(key, known, value, serializer.rootPaths, false);
      if (member === undefined) return `${json},${marker(sources)}`;
      json += member;
    }
  }
  return json;
}

/** `key` with as many leading underscores as make it unique. */
function rename(key: string, sources: Fields[], reserved: Set<string>, renamed: string[]): string {
  let name = `_${key}`;
  while (reserved.has(name) || isAmong(name, sources, 0) || renamed.includes(name))
    name = `_${name}`;
  renamed.push(name);
  return name;
}
