import { escapeControls } from "@emitlog/log/internal";
import { FORMAT_NAMES, PrettyLayout, readSettings } from "@emitlog/log/internal/formats";
import { DEFAULT_COLUMNS, readColorSettings } from "../common/color-level.ts";
import { isTerminal } from "../common/runtime.ts";
import { unmark } from "./reading/big-numbers.ts";
import { createConverter } from "./reading/convert.ts";
import type { Item } from "./reading/line-reader.ts";
import type { ReadRecord } from "./reading/record.ts";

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

function createLayout(hasFieldsBelow: boolean): PrettyLayout {
  const hasWidth = isTerminal(1);
  const screen = {
    colorLevel: readColorSettings(process.env, () => {})(hasWidth),
    columns: () => (hasWidth ? process.stdout.columns || DEFAULT_COLUMNS : undefined),
  };
  return new PrettyLayout(screen, readSettings({}, () => undefined).inspect, hasFieldsBelow);
}

/** An unknown `format` throws. */
export function createPrinter(
  format: string,
  isSelected: (record: ReadRecord, time: number) => boolean,
): Printer {
  const layout = /^(text|pretty)$/.test(format) ? createLayout(format === "pretty") : undefined;
  const convert = createConverter(format);
  if (!layout && !convert)
    throw new Error(
      `Invalid --format ${JSON.stringify(format)}: expected one of ${FORMAT_NAMES.join(", ")}`,
    );

  return ({ record, text, prefix, time }, label) => {
    try {
      if (record && !isSelected(record, time)) return "";
      if (record && layout)
        return `${unmark(layout.render(record, label + (prefix && showText(prefix))))}\n`;
      // A program reads the structured formats, so nothing may stand before their records.
      if (record) return `${unmark(convert!(withPrefixField(record, prefix)))}\n`;
    } catch {
      // The record is nested too deep to show, so its line is shown as text.
    }
    return `${layout ? label : ""}${showText(text)}\n`;
  };
}
