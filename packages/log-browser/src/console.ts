import type { LogEvent } from "@emitlog/log";
import {
  cssColor,
  type Entry,
  hasConsoleStyles,
  isObject,
  limitLine,
  pickColor,
  redactValue,
  renderLiteral,
  renderPairs,
  renderSubstitution,
  renderWord,
  richColors,
} from "@emitlog/log/internal";

/**
 * The arguments for a `console` method: the text in the format string, and objects left live.
 * Passing text as `%s` would not do, since consoles scan what they substitute for placeholders.
 */
export function toConsoleArguments(event: LogEvent, entry: Entry, isLive: boolean): unknown[] {
  const { logger } = event;
  const { settings, pieces, rest, hasLead } = entry;
  if (!isLive || !event.messageTokens.length) return [event.message];
  const values: unknown[] = [];
  let format = "";
  let text = [event.messageTimestamp, logger.levelMessagePrefix, ""]
    .filter((part) => part != null)
    .join(" ");

  /** Ends a run of text with a placeholder for `filling`. */
  function add(placeholder: string, ...filling: unknown[]): void {
    format +=
      limitLine(settings.redactor?.maskText(text) ?? text, settings.limits.bytes).replace(
        /%/g,
        "%%",
      ) + placeholder;
    text = "";
    values.push(...filling);
  }
  function addWord(value: unknown): void {
    if (isObject(value)) add("%o", redactValue(value, settings));
    else text += renderWord(value, entry, {});
  }

  const namespace = logger.namespaceMessagePrefix;
  if (namespace) {
    if (hasConsoleStyles())
      add(
        "%c",
        `color:${cssColor(pickColor(logger.namespaceTokens[0]!, richColors))};font-weight:bold`,
      );
    text += namespace;
    if (hasConsoleStyles()) add("%c", "");
    text += " ";
  }
  if (hasLead) {
    addWord(rest[0]);
    text += " ";
  }
  for (const piece of pieces) {
    if (typeof piece === "string") text += renderLiteral(piece, entry, {});
    else if (piece.isFilled && /o/i.test(piece.placeholder.type) && isObject(piece.value))
      addWord(piece.value);
    else text += renderSubstitution(piece, entry, {});
  }
  rest.slice(Number(hasLead)).forEach((value, index) => {
    if (index || pieces.length) text += " ";
    addWord(value);
  });
  text += renderPairs(entry);
  add("");
  // A lone argument is no format string, and would keep its doubled signs.
  return values.length ? [format, ...values] : [event.message];
}
