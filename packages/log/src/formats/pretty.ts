import { type Entry, messageOf, structureOf } from "../entry/entry.ts";
import type { Fields } from "../logger/types.ts";
import { substitutedError } from "../message/message.ts";
import { paint } from "../text/colors.ts";
import { escapeControls, quoteIfNeeded, stringify } from "../text/escape.ts";
import { limitLine } from "../text/limit.ts";
import { type ErrorStyle, isErrorData, layOutError } from "../values/error-layout.ts";
import { errorStyle } from "../values/inspect.ts";
import { toError } from "../values/kinds.ts";
import { toHex } from "../values/simplify.ts";
import type { Format } from "./format.ts";
import { toRecord } from "./record.ts";

/** Whether a string would be taken for something else without quotes. */
const isAmbiguous = (text: string): boolean =>
  /^$|^\s|\s$|^["|]|^(true|false|null|\[\]|\{\})$/.test(text) || !Number.isNaN(Number(text));

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === "number");

/** A Buffer, or a long run of numbers such as a typed array. */
function renderOnOneLine(value: Fields): string | undefined {
  if (isNumbers(value)) return value.length > 8 ? JSON.stringify(value) : undefined;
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
    return ` ${layOutError(value, style).replaceAll("\n", `\n${indent.slice(2)}`)}`;
  const line = renderOnOneLine(value as Fields);
  return line ? ` ${line}` : renderTree(value, indent, style);
}

/** Each member of plain data on a line of its own. */
export function renderTree(value: object, indent: string, style: ErrorStyle): string {
  let text = "";
  for (const [key, member] of Object.entries(value)) {
    const label = Array.isArray(value) ? "-" : `${quoteIfNeeded(key)}:`;
    const body = renderValue(member, `${indent}  `, style);
    // An item's first member shares the dash's line.
    text += `\n${indent}${style.hasColor ? paint("cyan", label) : label}${label === "-" ? body.replace(/^\n */, " ") : body}`;
  }
  return text;
}

/** The text line of the message and `error`, with no fields. */
function renderHead(entry: Entry, error: Error | undefined): string {
  const { logger, messageTokens, messageTimestamp } = entry.event;
  const message = messageOf(entry);
  const { words } = structureOf(entry);
  const rest = error && error !== substitutedError(message) ? [...words, error] : words;
  const event = { logger, messageTokens, messageTimestamp };
  const head = entry.settings.renderText!({
    ...entry,
    event,
    message: { ...message, rest, hasLead: false },
    context: undefined,
    bound: undefined,
    stamps: undefined,
    payloads: undefined,
  });
  // A relative timestamp can be taken only once.
  if (event.messageTimestamp) entry.event.messageTimestamp = event.messageTimestamp;
  return head;
}

/** The message and its error as in text, with the fields under them as indented, YAML-like lines. */
export const prettyFormat: Format = {
  isStyled: true,
  render(entry) {
    const { settings } = entry;
    const { fields } = toRecord(entry);
    let { error } = structureOf(entry);
    if (!error && isErrorData(fields.err)) {
      error = toError(fields.err);
      delete fields.err;
    }
    const style = errorStyle(settings.inspect, settings.hasColor);
    const members = entry.event.messageTokens.length ? renderTree(fields, "  ", style) : "";
    return limitLine(renderHead(entry, error) + members, settings.limits.bytes);
  },
};
