import { type Entry, messageOf } from "../entry/entry.ts";
import { renderLiteral, renderSubstitution, renderWord } from "../message/render.ts";
import { isObject } from "../settings/parse.ts";
import {
  cssColor,
  hasConsoleFormats,
  hasConsoleStyles,
  pickColor,
  richColors,
} from "../text/colors.ts";
import { limitLine } from "../text/limit.ts";
import { redactValue } from "../values/snapshot.ts";
import { addPairs, textFormat } from "./text.ts";

/** The `console` method for each level index. */
export const consoleMethods = ["error", "warn", "info", "info", "debug"] as const;

/**
 * What a text line has after its prefix, for a console that shows objects live: runs of text, and
 * the objects that stand between them.
 */
function splitAtObjects(entry: Entry): { texts: string[]; objects: unknown[] } {
  const message = messageOf(entry);
  const { settings, pieces, rest, hasLead } = message;
  const texts: string[] = [];
  const objects: unknown[] = [];
  let text = "";

  function endRun(): void {
    texts.push(limitLine(settings.redactor?.maskText(text) ?? text, settings.limits.bytes));
    text = "";
  }
  function addWord(value: unknown): void {
    if (!isObject(value)) return void (text += renderWord(value, message, {}));
    endRun();
    objects.push(redactValue(value, settings));
  }

  if (hasLead) {
    addWord(rest[0]);
    text += " ";
  }
  for (const piece of pieces) {
    if (typeof piece === "string") text += renderLiteral(piece, message, {});
    else if (piece.isFilled && /o/i.test(piece.placeholder.type) && isObject(piece.value))
      addWord(piece.value);
    else text += renderSubstitution(piece, message, {});
  }
  rest.slice(Number(hasLead)).forEach((value, index) => {
    if (index || pieces.length) text += " ";
    addWord(value);
  });
  text = addPairs(text, entry);
  endRun();
  return { texts, objects };
}

const escapePercent = (text: string): string => text.replace(/%/g, "%%");

/**
 * The arguments for a `console` method: the text in the format string, and objects left live.
 * Passing text as `%s` would not do, since consoles scan what they substitute for placeholders.
 */
export function toConsoleArguments(entry: Entry): unknown[] {
  const { event, logger } = entry;
  // A listener may have set the message.
  if (!event.messageTokens.length || (event.message && !("messageContent" in event)))
    return [textFormat.render(entry)];
  if (!hasConsoleFormats()) return [textFormat.render(entry)];
  const { texts, objects } = splitAtObjects(entry);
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
  return [[...parts, texts.map(escapePercent).join("%o")].join(" "), ...styles, ...objects];
}
