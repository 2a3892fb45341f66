// The text format: a timestamp, the prefixes, the content, and pairs for the inherited fields.
import { paint } from "../../common/colors.ts";
import { escapeControls, quoteIfNeeded } from "../../common/escape.ts";
import { limitLine } from "../../common/limit.ts";
import type { Fields } from "../../logger/types.ts";
import type { Entry, TextParts } from "../../records/entry.ts";
import { detailsOfAll, headlineOf, isErrorData } from "../../records/errors/layout.ts";
import { errorStyle } from "../../records/inspection/inspect.ts";
import { hasArguments } from "../../records/views/raw.ts";
import { maskedMessage } from "../../records/views/record.ts";
import { maskedContent, maskedPairs } from "../../records/views/text.ts";
import type { FailureReporter, Format } from "../format.ts";

const join = (first?: string | null, second?: string | null): string =>
  first && second ? first + " " + second : first || second || "";

/** The start of the entry's line, if timestamps are on. */
export function timestampOf(entry: Entry): string | undefined {
  const { time, logger, settings } = entry;
  if (!hasArguments(entry)) return undefined;
  const timestamp = settings.timestamps?.timestampResolver?.(time || undefined, logger.namespace);
  return timestamp && settings.hasColor ? paint("grey", timestamp) : timestamp;
}

/** `line` with the context, scoped fields and caller as ` key=value` pairs, ahead of the `details` that it ends with. */
export function addPairs(line: string, entry: Entry, details = ""): string {
  const fields = maskedPairs(entry);
  if (!fields) return line;
  const { settings } = entry;
  const errors: Fields[] = [];
  let pairs = "";
  for (const [key, value] of Object.entries(fields)) {
    if (key === "err" && isErrorData(value)) {
      errors.unshift(value);
      pairs = ` ${escapeControls(headlineOf(value))}${pairs}`;
      continue;
    }
    if (isErrorData(value)) errors.push(value);
    const data = isErrorData(value) ? headlineOf(value) : value;
    pairs += ` ${quoteIfNeeded(key)}=${typeof data === "string" ? quoteIfNeeded(data) : escapeControls(JSON.stringify(data))}`;
  }
  const end = line.endsWith(details) ? line.length - details.length : line.length;
  const more = detailsOfAll(errors, errorStyle(settings.inspect, settings.hasColor), !!details);
  return line.slice(0, end) + pairs + line.slice(end) + more;
}

/** The whole line, from the timestamp and the content that `event` has. */
export function joinLine(entry: Entry, event: TextParts, details?: string): string {
  const { logger, messageTimestamp, messageContent } = event;
  if (!hasArguments(entry)) return messageContent ?? "";
  const prefix = join(
    join(messageTimestamp, logger.levelMessagePrefix),
    logger.namespaceMessagePrefix,
  );
  return limitLine(
    addPairs(join(prefix, messageContent), entry, details),
    entry.settings.limits.bytes,
  );
}

/** What is left to show when a prefix or a decorator of the program's has thrown. */
export function bareLine(entry: Entry, fail: FailureReporter, error: unknown): string {
  fail("Formatting", error);
  return escapeControls(maskedMessage(entry));
}

export { maskedContent };

/** A line and its parts stay on the event, where other outputs and listeners find them. */
function renderText(entry: Entry): string {
  const { event } = entry;
  const { message, details } = maskedContent(entry, event.logger.messageContentDecorator);
  event.messageTimestamp ||= timestampOf(entry);
  event.messageContent = message + details;
  return joinLine(entry, event, details);
}

export const textFormat = (fail: FailureReporter): Format => ({
  isStyled: true,
  isText: true,
  render(entry) {
    try {
      return (entry.event.message ||= renderText(entry));
    } catch (error) {
      return (entry.event.message = bareLine(entry, fail, error));
    }
  },
});
