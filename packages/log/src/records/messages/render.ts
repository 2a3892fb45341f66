import { type ColorName, paint } from "../../common/colors.ts";
import { escapeBlock, escapeControls, escapeOwnText } from "../../common/escape.ts";
import { isError, isPrimitive } from "../../common/kinds.ts";
import { UNREADABLE } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import { headlineOf, layOutError } from "../errors/layout.ts";
import { errorStyle } from "../inspection/inspect.ts";
import { standIn, summaryOf } from "../inspection/presentable.ts";
import { hasRules, maskText } from "../masking/rules.ts";
import { copyError, redactValue, toJson } from "../values/snapshot.ts";
import { isStyle, type Substitution } from "./bind.ts";
import type { Message } from "./message.ts";
import { applyLayout } from "./padding.ts";

/** How a message is styled for a person. Without one, it is raw data for a structured record. */
export interface TextStyle {
  hasColor?: boolean;
  /** Styles what the programmer wrote. */
  decorate?: (text: string) => string;
  /** Gets the copy of each error, of which the message then has only the headline. */
  errors?: Map<Error, Fields>;
  /** Keeps the lines of `text` that start at `starts` from passing for log lines. */
  guardLines?: (text: string, starts: number[]) => string;
}

const tint = (text: string, color: ColorName, style?: TextStyle): string =>
  style?.hasColor ? paint(color, text) : text;

/** Nothing past the record's limit will be shown, so no time is spent on it. */
function renderString(text: string, { settings }: Message): string {
  if (hasRules(settings)) return maskText(settings, text);
  return text.length > settings.limits.bytes ? text.slice(0, settings.limits.bytes + 1) : text;
}

const escape = (text: string, style?: TextStyle): string => (style ? escapeControls(text) : text);

function renderInspected(
  value: unknown,
  type: string,
  message: Message,
  style?: TextStyle,
): string {
  const { inspect } = message.settings;
  const plain = inspect(value, type);
  if (!style) return plain;
  const safe = escapeBlock(renderString(plain, message));
  // Our colours cannot be told from those in the data, so only harmless data gets any.
  return style.hasColor && safe === plain && type !== "s" ? inspect(value, type, true) : safe;
}

function renderError(error: Error, message: Message, style?: TextStyle): string {
  const copy = style?.errors?.get(error) ?? copyError(error, message.settings);
  if (style?.errors?.set(error, copy)) return escapeControls(headlineOf(copy));
  return layOutError(copy, errorStyle(message.settings.inspect, style?.hasColor));
}

/** `value` as a person may see it: redacted, and summarised if JSON would do that. */
function present(value: unknown, { settings }: Message): unknown {
  const summary = !hasRules(settings) && !isPrimitive(value) && summaryOf(value as object);
  return summary ? standIn(summary) : redactValue(value, settings, true);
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
  message: Message,
  style?: TextStyle,
): string {
  const { type, layout } = placeholder;
  const { settings } = message;
  const custom = !layout && message.formatters?.[type];
  if (custom)
    return escape(
      renderString(String(custom(redactValue(given, settings) as never)), message),
      style,
    );
  if (type === "j") return toJson(isError(given) ? redactValue(given, settings) : given, settings);
  if (isError(given) && "soO".includes(type)) {
    // The record has all the rest of its own error.
    if (!style && given === message.recordError) return headlineOf(copyError(given, settings));
    return renderError(given, message, style);
  }
  // A record has no use for a console's style.
  if (type === "c" && isStyle(given)) return "";
  const value = present(given, message);
  if (type === "o" || type === "O") {
    return renderInspected(value, type === "o" && message.isFlat ? "line" : type, message, style);
  }
  if (type !== "s" && type !== "c") {
    const isBasic = !layout && (type === "d" || type === "i" || type === "f");
    return tint(
      isBasic ? renderNumber(value, type) : applyLayout(placeholder, value as number),
      "yellow",
      style,
    );
  }
  if (!showsItself(value))
    return tint(renderInspected(value, type, message, style), "green", style);

  const isNumber = typeof value === "number" || typeof value === "bigint";
  const text = renderString(
    isNumber ? renderNumber(value, "d") : typeof value === "string" ? value : String(value),
    message,
  );
  if (layout === "#" && message.isTrusted) {
    return style?.decorate && !text.includes("\x1b") ? style.decorate(text) : text;
  }
  const safe = escape(text, style);
  return tint(layout && layout !== "#" ? applyLayout(placeholder, safe) : safe, "green", style);
}

/** A placeholder's text. */
export function renderSubstitution(
  piece: Substitution,
  message: Message,
  style?: TextStyle,
): string {
  const { placeholder, value } = piece;
  if (!piece.isFilled) return placeholder.source;
  // The two commonest cases come to this by the long way too.
  if (!style?.hasColor && !message.formatters && !placeholder.layout) {
    if (placeholder.type === "d" && typeof value === "number" && value) return "" + value;
    if (placeholder.type === "s" && typeof value === "string")
      return escape(renderString(value, message), style);
  }
  try {
    return fill(piece, message, style);
  } catch {
    return UNREADABLE;
  }
}

/** The text between placeholders. */
export function renderLiteral(literal: string, message: Message, style?: TextStyle): string {
  const text = message.isTrusted
    ? style
      ? escapeOwnText(literal.slice(0, message.settings.limits.bytes + 8192))
      : literal
    : escape(renderString(literal, message), style);
  return style?.decorate ? style.decorate(text) : text;
}

/** An argument that no placeholder took. */
export function renderWord(value: unknown, message: Message, style?: TextStyle): string {
  if (typeof value === "string") return escape(renderString(value, message), style);
  if (isError(value)) return renderError(value, message, style);
  return renderInspected(redactValue(value, message.settings, true), "O", message, style);
}

function join(message: Message, words: unknown[], style?: TextStyle): string {
  const { pieces, settings } = message;
  // Structured records have made fields of the lead, and text keeps it where it stood.
  const hasLead = message.hasLead && words === message.rest;
  let text = hasLead ? `${renderWord(words[0], message, style)} ` : "";
  // Where the lines start that the format string itself has broken.
  let lineStarts: number[] | undefined;
  for (const piece of pieces) {
    if (text.length > settings.limits.bytes) break;
    if (typeof piece !== "string") {
      text += renderSubstitution(piece, message, style);
      continue;
    }
    const literal = renderLiteral(piece, message, style);
    for (let at = style ? literal.indexOf("\n") : -1; at >= 0; at = literal.indexOf("\n", at + 1))
      (lineStarts ??= []).push(text.length + at + 1);
    text += literal;
  }
  for (
    let index = hasLead ? 1 : 0;
    index < words.length && text.length <= settings.limits.bytes;
    index++
  ) {
    text += (index || pieces.length ? " " : "") + renderWord(words[index], message, style);
  }
  return lineStarts && style?.guardLines ? style.guardLines(text, lineStarts) : text;
}

/** The format string, filled in, followed by `words`, redacted. */
export function renderMessage(message: Message, words: unknown[], style?: TextStyle): string {
  if (!hasRules(message.settings)) return join(message, words, style);
  // A pattern may span the format string and an argument, where colours would break it up.
  const plain = join(
    message,
    words,
    style && { errors: style.errors, guardLines: style.guardLines },
  );
  const masked = renderString(plain, message);
  return masked === plain && (style?.hasColor || style?.decorate)
    ? join(message, words, style)
    : masked;
}
