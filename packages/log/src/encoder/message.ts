// An entry's message and error as masked bytes.
import { type Entry, messageOf, structureOf } from "../records/entry.ts";
import { putPlainMessage } from "./plain-message.ts";
import { bytes, OVERFLOW, putString } from "./tokens.ts";
import { type Encoder, putError } from "./values.ts";
import { maskText } from "../records/masking/rules.ts";
import { rawOf } from "../records/views/raw.ts";
import { maskedMessage } from "../records/views/record.ts";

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
