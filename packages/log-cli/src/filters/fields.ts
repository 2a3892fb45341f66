// `--hide` and `--only`.
import type { Fields } from "@emitlog/log";
import { isObject, setMember } from "@emitlog/log/internal";
import { findPaths, removeAt, valueAt } from "../reading/paths.ts";
import type { ReadRecord } from "../reading/record.ts";

function copyAt(target: Fields, source: unknown, path: string[]): void {
  const [key, ...rest] = path as [string, ...string[]];
  if (!rest.length) return setMember(target, key, valueAt(source, path));
  if (!Object.hasOwn(target, key) || !isObject(target[key])) setMember(target, key, {});
  copyAt(target[key] as Fields, valueAt(source, [key]), rest);
}

function pick(sources: unknown[], keys: string[]): Fields {
  const picked: Fields = {};
  for (const key of keys)
    for (const source of sources)
      for (const path of findPaths(source, key)) copyAt(picked, source, path);
  return picked;
}

/** Changes `record`. With `only`, it may also gain fields that are otherwise not shown. */
export function chooseFields(record: ReadRecord, only: string[], hidden: string[]): void {
  if (only.length) {
    record.fields = pick([record.envelope, record.process, record.fields], only);
    record.error = pick([{ err: record.error }], only).err as Fields | undefined;
    record.process = undefined;
  }
  const parts = { err: record.error, ns: record.namespace };
  for (const key of hidden) {
    for (const data of [record.fields, record.process, parts])
      for (const path of findPaths(data, key)) removeAt(data!, path);
  }
  record.error = parts.err;
  record.namespace = parts.ns;
}
