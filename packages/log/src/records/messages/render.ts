// Joins the parts of a message, and masks them as one text.
import { forTwoPasses, hasRules, maskParts, maskText, reachOfMessage } from "../masking/rules.ts";
import type { Piece, Substitution } from "./bind.ts";
import type { Message } from "./message.ts";
import { type Part, partOf, type TextStyle, WORD } from "./parts.ts";

const SPACE: Substitution = { placeholder: WORD, isFilled: false, value: undefined };

/** The format string's pieces, with `words` around them. */
export function piecesOf(message: Message, words: unknown[]): Piece[] {
  if (!words.length) return message.pieces;
  const toPiece = (value: unknown): Piece => ({ placeholder: WORD, isFilled: true, value });
  // Structured records have made fields of the lead, and text keeps it where it stood.
  const hasLead = message.hasLead && words === message.rest;
  const pieces = hasLead ? [toPiece(words[0]), SPACE, ...message.pieces] : message.pieces.slice();
  for (let index = hasLead ? 1 : 0; index < words.length; index++) {
    if (pieces.length) pieces.push(SPACE);
    pieces.push(toPiece(words[index]));
  }
  return pieces;
}

function listParts(pieces: Piece[], message: Message, style?: TextStyle): Part[] {
  const parts: Part[] = [];
  let room = reachOfMessage(message.settings);
  for (let index = 0; index < pieces.length && room >= 0; index++) {
    const part = partOf(pieces[index]!, message, style);
    room -= part.text.length;
    parts.push(part);
  }
  return parts;
}

function join(pieces: Piece[], parts: Part[], style?: TextStyle): string {
  let text = "";
  // Where the lines start that the format string itself has broken.
  let lineStarts: number[] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    const shown = part.show(part.text, style);
    if (style && typeof pieces[index] === "string")
      for (let at = shown.indexOf("\n"); at >= 0; at = shown.indexOf("\n", at + 1))
        (lineStarts ??= []).push(text.length + at + 1);
    text += shown;
  }
  return lineStarts && style?.guardLines ? style.guardLines(text, lineStarts) : text;
}

const hasLayout = (piece: Piece): boolean =>
  typeof piece !== "string" && !!piece.placeholder.layout;

/** `pieces` of `message`, filled in and redacted. */
export function renderPieces(pieces: Piece[], message: Message, style?: TextStyle): string {
  if (!hasRules(message.settings)) return join(pieces, listParts(pieces, message, style), style);
  const [settings, again] = forTwoPasses(message.settings);
  const parts = listParts(pieces, settings === again ? message : { ...message, settings }, style);
  const masked = maskParts(settings, again, parts);
  if (masked === undefined) return maskText(again, join(pieces, parts, style));
  return style || pieces.some(hasLayout) ? join(pieces, parts, style) : masked;
}

/** The format string, filled in, followed by `words`, redacted. */
export const renderMessage = (message: Message, words: unknown[], style?: TextStyle): string =>
  renderPieces(piecesOf(message, words), message, style);
