import { isObject } from "../../common/kinds.ts";
import { type Entry, messageOf } from "../entry.ts";
import { maskText } from "../masking/rules.ts";
import { renderLiteral, renderSubstitution, renderWord } from "../messages/render.ts";
import { redactValue } from "../values/snapshot.ts";
import { rawOf } from "./raw.ts";

/**
 * The message of a text line, for a console that shows objects live: runs of text, and
 * the objects that stand between them.
 */
export function splitAtObjects(entry: Entry): { texts: string[]; objects: unknown[] } {
  const message = messageOf(rawOf(entry));
  const { settings, pieces, rest, hasLead } = message;
  const texts: string[] = [];
  const objects: unknown[] = [];
  let text = "";

  function endRun(): void {
    texts.push(maskText(settings, text));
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
  endRun();
  return { texts, objects };
}
