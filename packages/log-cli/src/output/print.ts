import type { Fields } from "@emitlog/log";
import { escapeControls, isObject, setMember } from "@emitlog/log/internal";
import { FORMAT_NAMES, PrettyLayout, readSettings } from "@emitlog/log/internal/formats";
import { unmark } from "../reading/big-numbers.ts";
import { createRecord } from "../reading/create-record.ts";
import type { Item } from "../reading/line-reader.ts";
import { findPaths, removeAt, valueAt } from "../reading/paths.ts";
import type { ReadRecord } from "../reading/record.ts";
import { createConverter } from "./convert.ts";
import { takeStack } from "./stacks.ts";
import { readScreen } from "./stdio.ts";

/** What is printed for an item: whole lines, or nothing. `label` names its input. */
export type Printer = (item: Item, label: string) => string;

/** How the layout starts a record, in a pipe or on a terminal. */
const LOOKALIKE = /^(\d{4}-\d\d-\d\d )?[\d:.]{8,} +[A-Z]/;

/** Makes a log's text safe to show, so that it can neither drive the terminal nor pass for a record. */
function showText(text: string): string {
  const indent = LOOKALIKE.test(text.replace(/\p{Cf}/gu, "")) ? "  " : "";
  return indent + text.split("\t").map(escapeControls).join("\t");
}

function withPrefixField(record: ReadRecord, prefix: string): ReadRecord {
  const key = "prefix" in record.fields ? "_prefix" : "prefix";
  return prefix ? { ...record, fields: { ...record.fields, [key]: prefix.trim() } } : record;
}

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

/** Applies `--only` and `--hide` to `record`, in place. `--only` may also pick fields that are otherwise not shown. */
function chooseFields(record: ReadRecord, only: string[], hidden: string[]): void {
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

const isForPeople = (format: string): boolean => format === "text" || format === "pretty";

function createLayout(hasFieldsBelow: boolean): PrettyLayout {
  return new PrettyLayout(readScreen(), readSettings({}, () => undefined).inspect, hasFieldsBelow);
}

export interface PrintOptions {
  format: string;
  /** Whether a line that is no record becomes one. */
  wrapsRaw: boolean;
  only: string[];
  hidden: string[];
}

const wrap = (message: string, time: number | undefined): ReadRecord => ({
  ...createRecord({ raw: true }, time),
  message,
});

/** An unknown `format` throws. */
export function createPrinter({ format, wrapsRaw, only, hidden }: PrintOptions): Printer {
  const layout = isForPeople(format) ? createLayout(format === "pretty") : undefined;
  const convert = createConverter(format);
  if (!layout && !convert)
    throw new Error(
      `Invalid --format ${JSON.stringify(format)}: expected one of ${FORMAT_NAMES.join(", ")}`,
    );

  function render(record: ReadRecord, prefix: string, label: string): string {
    // A program reads the structured formats, so nothing may stand before their records.
    if (!layout) return `${unmark(convert!(withPrefixField(record, prefix)))}\n`;
    const stack = takeStack(record)
      ?.map((line) => `    ${showText(line)}\n`)
      .join("");
    return unmark(`${layout.render(record, label + (prefix && showText(prefix)))}\n${stack ?? ""}`);
  }

  return ({ record, text, prefix, hostTime }, label) => {
    try {
      if (record && (only.length || hidden.length)) chooseFields(record, only, hidden);
      if (record) return render(record, prefix, label);
    } catch {
      // The record is nested too deep to show, so its line is shown as text.
    }
    const before = record ? "" : prefix;
    return wrapsRaw
      ? render(wrap(text, hostTime), before, label)
      : `${layout ? label : ""}${showText(before + text)}\n`;
  };
}

const localDay = (time: number): number =>
  Math.floor((time - new Date(time).getTimezoneOffset() * 6e4) / 864e5);

/**
 * Makes the function that says whether printing an item may change how later ones look. A new namespace
 * may widen its column, and a terminal shows the date only when it changes. It must see each item, in order.
 */
export function watchLayout({ format, wrapsRaw }: PrintOptions): (item: Item) => boolean {
  if (!isForPeople(format)) return () => false;
  const showsNewDates = readScreen().columns() !== undefined;
  const namespaces = new Set<string>();
  let lastDay: number | undefined;
  return ({ record, hostTime }) => {
    const time = record ? record.time : wrapsRaw ? hostTime : undefined;
    const day = showsNewDates && time !== undefined ? localDay(time) : lastDay;
    const isNewDay = day !== lastDay;
    lastDay = day;
    const namespace = record?.namespace;
    if (!namespace || namespaces.has(namespace)) return isNewDay;
    // A log may have any number of them.
    if (namespaces.size > 1000) namespaces.clear();
    namespaces.add(namespace);
    return true;
  };
}
