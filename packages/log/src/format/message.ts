import { UNREADABLE } from "../logger/fields.ts";
import type { Entry } from "../record/entry.ts";
import type { Substitution } from "../record/template.ts";
import { escapeBlock, escapeControls } from "./escape.ts";
import { applyLayout } from "./layout.ts";
import { maskWithin } from "./mask.ts";
import { redactValue, toJson } from "./snapshot.ts";

/** How a message is dressed for a person. Without one, it is raw data for a structured record. */
export interface TextStyle {
  hasColor?: boolean;
  /** Styles what the programmer wrote. */
  decorate?: (text: string) => string;
}

const GREEN = 32;
const YELLOW = 33;

const paint = (text: string, color: number, style?: TextStyle): string =>
  style?.hasColor ? `\x1b[${color}m${text}\x1b[39m` : text;

/** Nothing past the record's limit will be shown, so no time is spent on it. */
function renderString(text: string, { settings: { limits, redactor } }: Entry): string {
  if (redactor) return maskWithin(text, limits.bytes, redactor);
  return text.length > limits.bytes ? text.slice(0, limits.bytes + 1) : text;
}

const escape = (text: string, style?: TextStyle): string => (style ? escapeControls(text) : text);

function renderInspected(value: unknown, type: string, entry: Entry, style?: TextStyle): string {
  const { inspect } = entry.settings;
  const plain = inspect(value, type);
  if (!style) return plain;
  const safe = escapeBlock(renderString(plain, entry));
  // Our colours cannot be told from those in the data, so only harmless data gets any.
  return style.hasColor && safe === plain && type !== "s" ? inspect(value, type, true) : safe;
}

function renderNumber(value: unknown, type: string): string {
  if (typeof value === "number" && value && type !== "i") return "" + value;
  if (typeof value === "bigint" && type !== "f") return `${value}n`;
  if (typeof value === "symbol") return "NaN";
  const number =
    type === "d"
      ? Number(value)
      : type === "i"
        ? parseInt(value as string)
        : parseFloat(value as string);
  return Object.is(number, -0) ? "-0" : `${number}`;
}

/** As in `util.format`, `%s` inspects an object unless its class says how to show it. */
function showsItself(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  const { toString } = value as { toString?: unknown };
  return (
    typeof toString === "function" &&
    !Function.prototype.toString.call(toString).includes("[native code]")
  );
}

function fill(
  { placeholder, value: given }: Substitution,
  entry: Entry,
  style?: TextStyle,
): string {
  const { type, layout } = placeholder;
  const value = redactValue(given, entry.settings);
  const custom = !layout && entry.formatters?.[type];
  if (custom) return escape(renderString(String(custom(value as never)), entry), style);
  if (type === "j") return toJson(value, entry.settings);
  if (type === "o" || type === "O") {
    return renderInspected(value, type === "o" && entry.isFlat ? "line" : type, entry, style);
  }
  if (type !== "s") {
    const isBasic = !layout && (type === "d" || type === "i" || type === "f");
    return paint(
      isBasic ? renderNumber(value, type) : applyLayout(placeholder, value as number),
      YELLOW,
      style,
    );
  }
  if (!showsItself(value)) return paint(renderInspected(value, type, entry, style), GREEN, style);

  const isNumber = typeof value === "number" || typeof value === "bigint";
  const text = renderString(
    isNumber ? renderNumber(value, "d") : typeof value === "string" ? value : String(value),
    entry,
  );
  if (layout === "#" && entry.isTrusted) {
    return style?.decorate && !text.includes("\x1b") ? style.decorate(text) : text;
  }
  const safe = escape(text, style);
  return paint(layout && layout !== "#" ? applyLayout(placeholder, safe) : safe, GREEN, style);
}

/** A placeholder's text. */
export function renderSubstitution(piece: Substitution, entry: Entry, style?: TextStyle): string {
  const { placeholder, value } = piece;
  if (!piece.isFilled) return placeholder.source;
  // The two commonest cases come to this by the long way too.
  if (!style?.hasColor && !entry.settings.redactor && !entry.formatters && !placeholder.layout) {
    if (placeholder.type === "d" && typeof value === "number" && value) return "" + value;
    if (placeholder.type === "s" && typeof value === "string")
      return escape(renderString(value, entry), style);
  }
  try {
    return fill(piece, entry, style);
  } catch {
    return UNREADABLE;
  }
}

/** The text between placeholders. */
export function renderLiteral(literal: string, entry: Entry, style?: TextStyle): string {
  const text = entry.isTrusted ? literal : escape(renderString(literal, entry), style);
  return style?.decorate ? style.decorate(text) : text;
}

/** An argument that no placeholder took. */
export function renderWord(value: unknown, entry: Entry, style?: TextStyle): string {
  if (typeof value === "string") return escape(renderString(value, entry), style);
  return renderInspected(redactValue(value, entry.settings), "O", entry, style);
}

function join(entry: Entry, words: unknown[], style?: TextStyle): string {
  const { pieces, settings } = entry;
  // Structured records have made fields of the lead, and text keeps it where it stood.
  const hasLead = entry.hasLead && words === entry.rest;
  let text = hasLead ? `${renderWord(words[0], entry, style)} ` : "";
  for (const piece of pieces) {
    if (text.length > settings.limits.bytes) return text;
    text +=
      typeof piece === "string"
        ? renderLiteral(piece, entry, style)
        : renderSubstitution(piece, entry, style);
  }
  for (
    let index = hasLead ? 1 : 0;
    index < words.length && text.length <= settings.limits.bytes;
    index++
  ) {
    text += (index || pieces.length ? " " : "") + renderWord(words[index], entry, style);
  }
  return text;
}

/** The entry's message, followed by `words`, redacted. */
export function renderMessage(entry: Entry, words: unknown[], style?: TextStyle): string {
  if (!entry.settings.redactor) return join(entry, words, style);
  // A pattern may span the format string and an argument, where colours would break it up.
  const plain = join(entry, words, style && {});
  const masked = renderString(plain, entry);
  return masked === plain && (style?.hasColor || style?.decorate)
    ? join(entry, words, style)
    : masked;
}
