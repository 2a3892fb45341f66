import type { LogEvent } from "@emitlog/log";
import { ENTRY, limitLine, renderDetails, type Session, structure } from "@emitlog/log/internal";
import { CYAN, paint } from "./palette.ts";

/** The text line of the message alone, with the fields and the error indented under it. */
export function renderPretty(session: Session, event: LogEvent): string {
  const entry = session.entryOf(event);
  if (entry.pretty !== undefined) return entry.pretty;
  const { words, error } = structure(entry);
  const isLoneError = error && !words.length && !entry.pieces.length;
  const rest = isLoneError ? [session.describe(error)] : words;
  const bare = {
    ...entry,
    rest,
    hasLead: false,
    context: undefined,
    bound: undefined,
    stamps: undefined,
  };
  const head: LogEvent = Object.assign(
    { logger: event.logger, messageTokens: event.messageTokens },
    { [ENTRY]: bare },
  );
  // A relative timestamp can be taken only once.
  if ((head.messageTimestamp = event.messageTimestamp)) session.writer.resolveMessageContent(head);
  else session.writer.resolveMessageTokens(head);
  session.writer.resolveMessage(head);
  const details = event.messageTokens.length
    ? renderDetails(entry, (key) => (session.platform.hasColor ? paint(CYAN, key) : key))
    : "";
  return (entry.pretty = limitLine(head.message! + details, entry.settings.limits.bytes));
}
