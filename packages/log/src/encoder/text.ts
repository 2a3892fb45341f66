import type { FailureReporter, Format } from "../formats/format.ts";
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
  const { logger, settings } = entry;
  if (settings.hasColor || settings.timestamps?.timestampResolver || logger.messageContentDecorator)
    return OVERFLOW;
  const { levelMessagePrefix, namespaceMessagePrefix } = logger;
  const start = putPrefix(putPrefix(0, levelMessagePrefix), namespaceMessagePrefix);
  const end = putPlainContent(start, entry);
  return end > start ? end : OVERFLOW;
}

/** `textFormat` for a platform that writes bytes. */
export const encodedText = (fail: FailureReporter): Format => ({
  ...textFormat(fail),
  encode(entry) {
    const length = entry.event.message || lock.isHeld ? OVERFLOW : putPlainLine(entry);
    return length < Math.min(entry.settings.limits.bytes, CAPACITY)
      ? { bytes, length }
      : this.render(entry);
  },
});
