import type { Format } from "../formats/format.ts";
import { textFormat } from "../formats/text/text.ts";
import type { Entry } from "../records/entry.ts";
import { putPlainContent } from "./message.ts";
import { bytes, CAPACITY, lock, OVERFLOW, putPlain } from "./tokens.ts";

function putPrefix(at: number, prefix: string | null | undefined): number {
  if (!prefix) return at;
  at = putPlain(at, prefix);
  if (at < OVERFLOW) bytes[at++] = 0x20;
  return at;
}

/** A line that is no more than its prefixes and a plain message. */
function putPlainLine(entry: Entry): number {
  const { logger } = entry;
  if (entry.settings.hasColor || logger.messageContentDecorator) return OVERFLOW;
  const { levelMessagePrefix, namespaceMessagePrefix } = logger;
  const start = putPrefix(putPrefix(0, levelMessagePrefix), namespaceMessagePrefix);
  const end = putPlainContent(start, entry);
  return end > start ? end : OVERFLOW;
}

/** `textFormat` for a platform that writes bytes. */
export const encodedText: Format = {
  isStyled: true,
  isText: true,
  render: (entry) => textFormat.render(entry),
  encode(entry) {
    const length = entry.event.message || lock.isHeld ? OVERFLOW : putPlainLine(entry);
    return length < Math.min(entry.settings.limits.bytes, CAPACITY)
      ? { bytes, length }
      : textFormat.render(entry);
  },
};
