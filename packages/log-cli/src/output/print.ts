import { escapeControls } from "@emitlog/log/internal";
import { FORMAT_NAMES, PrettyLayout, readSettings } from "@emitlog/log/internal/formats";
import {
  type ColorLevel,
  DEFAULT_COLUMNS,
  isTerminal,
  readColorSettings,
} from "@emitlog/log-node/internal";
import { chooseFields } from "../filters/fields.ts";
import { unmark } from "../reading/big-numbers.ts";
import { createConverter } from "./convert.ts";
import type { Item } from "../reading/line-reader.ts";
import { createRecord } from "../reading/create-record.ts";
import type { ReadRecord } from "../reading/record.ts";
import { takeStack } from "./stacks.ts";

/** What is printed for an item: whole lines, or nothing. `label` names its input. */
export type Printer = (item: Item, label: string) => string;

/** How the layout starts a record, in a pipe or on a terminal. */
const LOOKALIKE = /^(\d{4}-\d\d-\d\d )?[\d:.]{8,} +[A-Z]/;

/** Text from a log, which can neither drive the terminal nor pass for a record. */
function showText(text: string): string {
  const indent = LOOKALIKE.test(text.replace(/\p{Cf}/gu, "")) ? "  " : "";
  return indent + text.split("\t").map(escapeControls).join("\t");
}

function withPrefixField(record: ReadRecord, prefix: string): ReadRecord {
  const key = "prefix" in record.fields ? "_prefix" : "prefix";
  return prefix ? { ...record, fields: { ...record.fields, [key]: prefix.trim() } } : record;
}

/** How stdout shows text. A pipe has no width. */
export function readScreen(): { colorLevel: ColorLevel; columns(): number | undefined } {
  const hasWidth = isTerminal(1);
  return {
    colorLevel: readColorSettings(process.env, () => {})(hasWidth),
    columns: () => (hasWidth ? process.stdout.columns || DEFAULT_COLUMNS : undefined),
  };
}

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
  const layout = /^(text|pretty)$/.test(format) ? createLayout(format === "pretty") : undefined;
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
