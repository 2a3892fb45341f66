import type { Entry } from "../records/entry.ts";
import { splitAtObjects } from "../records/views/console.ts";
import { hasArguments } from "../records/views/raw.ts";
import {
  cssColor,
  hasConsoleFormats,
  hasConsoleStyles,
  pickColor,
  richColors,
} from "../common/colors.ts";
import { limitLine } from "../common/limit.ts";
import { addPairs, textFormat } from "./text/text.ts";

const escapePercent = (text: string): string => text.replace(/%/g, "%%");

/**
 * The arguments for a `console` method: the text in the format string, and objects left live.
 * Passing text as `%s` would not do, since consoles scan what they substitute for placeholders.
 */
export function toConsoleArguments(entry: Entry): unknown[] {
  const { event, logger } = entry;
  // A listener may have set the message.
  if (!hasArguments(entry) || (event.message && !("messageContent" in event)))
    return [textFormat.render(entry)];
  if (!hasConsoleFormats()) return [textFormat.render(entry)];
  const { texts, objects } = splitAtObjects(entry);
  texts.push(addPairs(texts.pop()!, entry));
  const prefixes = [event.messageTimestamp, logger.levelMessagePrefix].filter(
    (part) => part != null,
  );
  const parts = prefixes.map(escapePercent);
  const styles: string[] = [];
  const namespace = logger.namespaceMessagePrefix;
  if (namespace && hasConsoleStyles()) {
    const color = cssColor(pickColor(logger.namespaceTokens[0]!, richColors));
    styles.push(`color:${color};font-weight:bold`, "");
    parts.push(`%c${escapePercent(namespace)}%c`);
  } else if (namespace) parts.push(escapePercent(namespace));
  // A lone argument is no format string, and would keep its doubled signs.
  if (!styles.length && !objects.length) return [textFormat.render(entry)];
  const content = texts.map((text) => escapePercent(limitLine(text, entry.settings.limits.bytes)));
  return [[...parts, content.join("%o")].join(" "), ...styles, ...objects];
}
