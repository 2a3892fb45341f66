import {
  cssColor,
  hasConsoleFormats,
  hasConsoleStyles,
  pickColor,
  richColors,
} from "../common/colors.ts";
import { limitLine } from "../common/limit.ts";
import type { Entry } from "../records/entry.ts";
import { splitAtObjects } from "../records/views/console.ts";
import { hasArguments } from "../records/views/raw.ts";
import type { FailureReporter, Format } from "./format.ts";
import { addPairs, textFormat, timestampOf } from "./text/text.ts";

const escapePercent = (text: string): string => text.replace(/%/g, "%%");

/**
 * The arguments for a `console` method: the text in the format string, and objects left live. It gives nothing
 * where the plain line will do. Passing text as `%s` would not work, since consoles scan what they substitute.
 */
function toConsoleArguments(entry: Entry): unknown[] | undefined {
  const { event, logger } = entry;
  const isSetByListener = event.message && !("messageContent" in event);
  if (isSetByListener || !hasArguments(entry) || !hasConsoleFormats()) return undefined;
  const { texts, objects } = splitAtObjects(entry);
  texts.push(addPairs(texts.pop()!, entry));
  const prefixes = [
    (event.messageTimestamp ||= timestampOf(entry)),
    logger.levelMessagePrefix,
  ].filter((part) => part != null);
  const parts = prefixes.map(escapePercent);
  const styles: string[] = [];
  const namespace = logger.namespaceMessagePrefix;
  if (namespace && hasConsoleStyles()) {
    const color = cssColor(pickColor(logger.namespaceTokens[0]!, richColors));
    styles.push(`color:${color};font-weight:bold`, "");
    parts.push(`%c${escapePercent(namespace)}%c`);
  } else if (namespace) parts.push(escapePercent(namespace));
  // A lone argument is no format string, and would keep its doubled signs.
  if (!styles.length && !objects.length) return undefined;
  const content = texts.map((text) => escapePercent(limitLine(text, entry.settings.limits.bytes)));
  return [[...parts, content.join("%o")].join(" "), ...styles, ...objects];
}

/** `textFormat` for a console that shows objects live. */
export const liveText = (fail: FailureReporter): Format => ({
  ...textFormat(fail),
  toArguments: toConsoleArguments,
});
