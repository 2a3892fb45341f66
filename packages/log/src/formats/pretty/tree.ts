// Fields as indented, YAML-like lines.
import type { Fields } from "../../logger/types.ts";
import { paint } from "../../common/colors.ts";
import { escapeControls, quoteIfNeeded, stringify } from "../../common/escape.ts";
import { type ErrorStyle, isErrorData, layOutError } from "../../records/errors/layout.ts";
import { toHex } from "../../records/values/simplify.ts";

/** Whether a string would be taken for something else without quotes. */
const isAmbiguous = (text: string): boolean =>
  /^$|^\s|\s$|^["|]|^(true|false|null|\[\]|\{\})$/.test(text) || !Number.isNaN(Number(text));

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === "number");

/** A Buffer's size and its first bytes. Any other value gives nothing. */
export function renderBuffer(value: Fields): string | undefined {
  const { type, data } = value;
  if (type !== "Buffer" || !isNumbers(data) || Object.keys(value).length > 2) return undefined;
  return `[Buffer: ${data.length} bytes] ${toHex(data.slice(0, 16))}${data.length > 16 ? " …" : ""}`.trim();
}

function renderValue(value: unknown, indent: string, style: ErrorStyle): string {
  if (typeof value === "string") {
    if (!value.includes("\n"))
      return ` ${isAmbiguous(value) ? stringify(value) : escapeControls(value)}`;
    return ` |${value
      .split("\n")
      .map((line) => `\n${indent}${escapeControls(line)}`)
      .join("")}`;
  }
  if (typeof value !== "object" || !value || !Object.keys(value).length)
    return ` ${JSON.stringify(value)}`;
  if (isErrorData(value))
    return ` ${layOutError(value, style).replace(/\n/g, `\n${indent.slice(2)}`)}`;
  const line = isNumbers(value) ? JSON.stringify(value) : renderBuffer(value as Fields);
  return line ? ` ${line}` : renderTree(value, indent, style);
}

/** Each member of plain data on a line of its own. */
export function renderTree(value: object, indent: string, style: ErrorStyle): string {
  let text = "";
  for (const [key, member] of Object.entries(value)) {
    const label = Array.isArray(value) ? "-" : `${quoteIfNeeded(key)}:`;
    const body = renderValue(member, `${indent}  `, style);
    // An item's first member shares the dash's line.
    text += `\n${indent}${style.hasColor ? paint("grey", label) : label}${label === "-" ? body.replace(/^\n */, " ") : body}`;
  }
  return text;
}
