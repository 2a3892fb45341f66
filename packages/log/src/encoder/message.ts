// An entry's message and error as masked bytes.
import { type Entry, messageOf, structureOf } from "../records/entry.ts";
import { hasRules, maskText } from "../records/masking/rules.ts";
import type { Message } from "../records/messages/message.ts";
import { rawOf } from "../records/views/raw.ts";
import { maskedMessage } from "../records/views/record.ts";
import { bytes, OVERFLOW, putNumber, putPlain, putString } from "./tokens.ts";
import { type Encoder, putError } from "./values.ts";

/** Puts the structured message, in quotes. */
export function putMessage(start: number, entry: Entry): number {
  const { words, text, textKey } = structureOf(rawOf(entry));
  if (textKey) return putString(start, maskedMessage(entry));
  if (text !== undefined) return putString(start, maskText(entry.settings, text));
  const end = words.length ? OVERFLOW : putPlainMessage(start + 1, messageOf(rawOf(entry)));
  if (end >= OVERFLOW) return putString(start, maskedMessage(entry));
  bytes[start] = bytes[end] = 0x22;
  return end + 1;
}

/** Puts the record's error, if it has one that is not among its fields. */
export function putRecordError(encoder: Encoder, at: number, name: string, entry: Entry): number {
  const { error, errorKey } = structureOf(rawOf(entry));
  return error && errorKey !== "error" ? putError(encoder, at, name, error) : at;
}

/** Puts the content of a text line that is no more than a plain message. Any other overflows. */
export function putPlainContent(at: number, entry: Entry): number {
  const raw = rawOf(entry);
  const message = messageOf(raw);
  if (raw.contextFields || raw.bound || raw.stamps || message.rest.length) return OVERFLOW;
  return putPlainMessage(at, message);
}

/**
 * Encodes the commonest messages with no string made: plain ASCII, with `%s` and `%d` of the same.
 * They are alike in text and in JSON. Any other overflows, and is left to `renderMessage`.
 */
export function putPlainMessage(at: number, { pieces, settings, formatters }: Message): number {
  if (hasRules(settings) || formatters || !pieces.length) return OVERFLOW;
  for (let index = 0; index < pieces.length && at < OVERFLOW; index++) {
    const piece = pieces[index]!;
    if (typeof piece === "string") {
      at = putPlain(at, piece);
      continue;
    }
    const { placeholder, value } = piece;
    if (!piece.isFilled || placeholder.layout) return OVERFLOW;
    if (placeholder.type === "s" && typeof value === "string") at = putPlain(at, value);
    // These two differ from JSON's on -0 and on what is not finite.
    else if (placeholder.type === "d" && value && Number.isFinite(value))
      at = putNumber(at, value as number);
    else return OVERFLOW;
  }
  return at;
}
