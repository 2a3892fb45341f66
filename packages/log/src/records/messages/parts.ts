// Each piece of a message as plain text, and the way to show that text once it has been masked.
import { type ColorName, paint } from "../../common/colors.ts";
import { escapeBlock, escapeControls, escapeOwnText } from "../../common/escape.ts";
import { isError, isPrimitive } from "../../common/kinds.ts";
import { UNREADABLE } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import { headlineOf, layOutError } from "../errors/layout.ts";
import { errorStyle } from "../inspection/inspect.ts";
import { standIn, summaryOf } from "../inspection/presentable.ts";
import { forMasked, hasRules, reachOfMessage } from "../masking/rules.ts";
import type { TextPart } from "../masking/text.ts";
import { REDACTED } from "../masking/urls.ts";
import { copyError, redactValue, toJson } from "../values/snapshot.ts";
import { isStyle, type Piece, type Substitution } from "./bind.ts";
import type { Message } from "./message.ts";
import { applyLayout } from "./padding.ts";
import type { Placeholder } from "./template.ts";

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

/** Escapes, pads and styles a part's text. */
type Show = (text: string, style: TextStyle | undefined) => string;

export interface Part extends TextPart {
  show: Show;
}

const tint = (text: string, color: ColorName, style?: TextStyle): string =>
  style?.hasColor ? paint(color, text) : text;
const decorate: Show = (text, style) => (style?.decorate ? style.decorate(text) : text);
const escape: Show = (text, style) => (style ? escapeControls(text) : text);

const showAsItIs: Show = (text) => text;
const showNumber: Show = (text, style) => tint(text, "yellow", style);
const showString: Show = (text, style) => tint(escape(text, style), "green", style);
const showOwnString: Show = (text, style) => (text.includes("\x1b") ? text : decorate(text, style));
const showOwnLiteral: Show = (text, style) => decorate(style ? escapeOwnText(text) : text, style);
const showLiteral: Show = (text, style) => decorate(escape(text, style), style);

/** Nothing past the record's limit will be shown, so no time is spent on it. */
function clip(text: string, { settings }: Message): string {
  const reach = reachOfMessage(settings);
  return text.length > reach ? text.slice(0, reach + 1) : text;
}

const toPart = (text: string, show: Show, isWhole: boolean, isMasked: boolean): Part => ({
  text,
  show,
  isWhole,
  isMasked,
});

/** A string of the caller's, which no rule has seen yet. */
const rawPart = (text: string, message: Message, show: Show): Part =>
  toPart(clip(text, message), show, true, false);

/** Text that is made from a masked value. */
const maskedPart = (text: string, show: Show = showAsItIs): Part => toPart(text, show, false, true);

function inspectedPart(value: unknown, type: string, message: Message): Part {
  const { inspect } = message.settings;
  const plain = inspect(value, type);
  return maskedPart(clip(plain, message), (text, style) => {
    if (!style) return text;
    const safe = escapeBlock(text);
    if (type === "s") return tint(safe, "green", style);
    // Our colours cannot be told from those in the data, so only harmless data gets any.
    return style.hasColor && safe === plain ? inspect(value, type, true) : safe;
  });
}

function errorPart(error: Error, { settings }: Message, style?: TextStyle): Part {
  const copy = style?.errors?.get(error) ?? copyError(error, settings);
  if (style?.errors?.set(error, copy)) return maskedPart(escapeControls(headlineOf(copy)));
  return maskedPart(layOutError(copy, errorStyle(settings.inspect)));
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

/** A precision is at most 99, and the rules need to see a secret that starts before that whole. */
const MAX_BEFORE_PRECISION = 8192;

function stringPart(given: unknown, placeholder: Placeholder, message: Message): Part {
  const { layout, type } = placeholder;
  const value = typeof given === "string" ? given : present(given, message);
  if (!showsItself(value)) return inspectedPart(value, type, message);
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const text = isNumber ? renderNumber(value, "d") : String(value);
  const isMasked = value !== given;
  if (!layout || layout === "#") {
    const show = layout && message.isTrusted ? showOwnString : showString;
    return toPart(clip(text, message), show, true, isMasked);
  }
  const hasPrecision = layout.includes(".");
  const padding = { ...placeholder, layout: layout.split(".")[0]! };
  const show: Show = (shown, style) =>
    tint(
      applyLayout(shown === REDACTED ? padding : placeholder, escape(shown, style)),
      "green",
      style,
    );
  // What a precision cuts off must not use up the message's room.
  return toPart(
    hasPrecision ? text.slice(0, MAX_BEFORE_PRECISION) : clip(text, message),
    show,
    true,
    isMasked,
  );
}

function fill({ placeholder, value }: Substitution, message: Message, style?: TextStyle): Part {
  const { type, layout } = placeholder;
  const { settings } = message;
  const custom = !layout && message.formatters?.[type];
  if (custom) {
    const text = String(custom(redactValue(value, settings) as never));
    return toPart(clip(text, message), escape, true, true);
  }
  if (type === "j")
    return maskedPart(
      isError(value)
        ? toJson(redactValue(value, settings), forMasked(settings))
        : toJson(value, settings),
    );
  if (isError(value) && "soO".includes(type)) {
    // The record has all the rest of its own error.
    if (!style && value === message.recordError)
      return maskedPart(headlineOf(copyError(value, settings)));
    return errorPart(value, message, style);
  }
  // A record has no use for a console's style.
  if (type === "c" && isStyle(value)) return maskedPart("");
  if (type === "s" || type === "c") return stringPart(value, placeholder, message);
  const shown = present(value, message);
  if (type === "o" || type === "O")
    return inspectedPart(shown, type === "o" && message.isFlat ? "line" : type, message);
  const isBasic = !layout && (type === "d" || type === "i" || type === "f");
  const text = isBasic ? renderNumber(shown, type) : applyLayout(placeholder, shown as number);
  return toPart(text, showNumber, false, false);
}

function wordPart(value: unknown, message: Message, style?: TextStyle): Part {
  if (typeof value === "string") return rawPart(value, message, escape);
  if (isError(value)) return errorPart(value, message, style);
  return inspectedPart(redactValue(value, message.settings, true), "O", message);
}

/** Stands for the place of an argument that no placeholder took. */
export const WORD = { source: " ", type: "O", layout: "" } as Placeholder;

export function partOf(piece: Piece, message: Message, style?: TextStyle): Part {
  if (typeof piece === "string") {
    const { isTrusted } = message;
    return toPart(
      clip(piece, message),
      isTrusted ? showOwnLiteral : showLiteral,
      !isTrusted,
      false,
    );
  }
  const { placeholder, value } = piece;
  if (!piece.isFilled) return toPart(placeholder.source, showAsItIs, false, false);
  if (placeholder === WORD) return wordPart(value, message, style);
  // The two commonest cases come to this by the long way too.
  if (!message.formatters && !placeholder.layout) {
    if (placeholder.type === "d" && typeof value === "number" && value)
      return toPart("" + value, showNumber, false, false);
    if (placeholder.type === "s" && typeof value === "string")
      return rawPart(value, message, showString);
  }
  try {
    return fill(piece, message, style);
  } catch {
    return maskedPart(UNREADABLE);
  }
}
