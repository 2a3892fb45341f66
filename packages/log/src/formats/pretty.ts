import { type Entry, messageOf, structureOf } from "../entry/entry.ts";
import { paint } from "../text/colors.ts";
import { escapeControls, stringify } from "../text/escape.ts";
import { limitLine } from "../text/limit.ts";
import type { Format } from "./format.ts";
import { recordMessage, toRecord } from "./record.ts";
import { quoteIfNeeded } from "./text.ts";

/** Whether a string would be taken for something else without quotes. */
const isAmbiguous = (text: string): boolean =>
  /^$|^\s|\s$|^["|]|^(true|false|null|\[\]|\{\})$/.test(text) || !Number.isNaN(Number(text));

function renderValue(value: unknown, indent: string, paintKey: (key: string) => string): string {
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
function renderDetails(entry: Entry): string {
  const paintKey = (key: string): string => (entry.settings.hasColor ? paint("cyan", key) : key);
  const { fields, error } = toRecord(entry);
  const blocks = [fields, error ? { err: error } : {}].filter((block) => Object.keys(block).length);
  return blocks.map((block) => renderValue(block, "  ", paintKey)).join("");
}

/** The text line of the message alone. */
function renderHead(entry: Entry): string {
  const { logger, messageTokens, messageTimestamp } = entry.event;
  const message = messageOf(entry);
  const { words, error } = structureOf(entry);
  const rest = error && !words.length && !message.pieces.length ? [recordMessage(entry)] : words;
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

/** The message, with the fields and the error indented under it. */
export const prettyFormat: Format = {
  isStyled: true,
  render: (entry) =>
    limitLine(
      renderHead(entry) + (entry.event.messageTokens.length ? renderDetails(entry) : ""),
      entry.settings.limits.bytes,
    ),
};
