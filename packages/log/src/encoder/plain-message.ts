import { OVERFLOW, putNumber, putPlain } from "./tokens.ts";
import { hasRules } from "../records/masking/rules.ts";
import type { Message } from "../records/messages/message.ts";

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
