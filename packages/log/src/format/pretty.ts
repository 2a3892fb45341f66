import type { Entry } from "../record/entry.ts";
import { escapeControls, quote } from "./escape.ts";
import { toRecord } from "./record.ts";
import { quoteIfNeeded } from "./text.ts";

/** Whether a string would be taken for something else without quotes. */
const isAmbiguous = (text: string): boolean =>
  /^$|^\s|\s$|^["|]|^(true|false|null|\[\]|\{\})$/.test(text) || !Number.isNaN(Number(text));

function renderValue(value: unknown, indent: string, paintKey: (key: string) => string): string {
  if (typeof value === "string") {
    if (!value.includes("\n"))
      return ` ${isAmbiguous(value) ? quote(value) : escapeControls(value)}`;
    return ` |${value
      .split("\n")
      .map((line) => `\n${indent}${escapeControls(line)}`)
      .join("")}`;
  }
  if (typeof value !== "object" || !value || !Object.keys(value).length)
    return ` ${JSON.stringify(value)}`;
  let text = "";
  for (const [key, member] of Object.entries(value)) {
    const label = Array.isArray(value) ? "-" : `${quoteIfNeeded(key)}:`;
    const body = renderValue(member, `${indent}  `, paintKey);
    // An item's first member shares the dash's line.
    text += `\n${indent}${paintKey(label)}${label === "-" ? body.replace(/^\n */, " ") : body}`;
  }
  return text;
}

/** The fields and the error as indented, YAML-like lines, each of which starts with a line break. */
export function renderDetails(entry: Entry, paintKey: (key: string) => string): string {
  const { fields, error } = toRecord(entry);
  const blocks = [fields, error ? { err: error } : {}].filter((block) => Object.keys(block).length);
  return blocks.map((block) => renderValue(block, "  ", paintKey)).join("");
}
