import { isObject } from "../../common/kinds.ts";
import { type Entry, messageOf } from "../entry.ts";
import type { Piece, Substitution } from "../messages/bind.ts";
import { piecesOf, renderPieces } from "../messages/render.ts";
import { redactValue } from "../values/snapshot.ts";
import { rawOf } from "./raw.ts";

const isLive = (piece: Piece): piece is Substitution =>
  typeof piece !== "string" &&
  piece.isFilled &&
  /o/i.test(piece.placeholder.type) &&
  isObject(piece.value);

/**
 * The message of a text line, for a console that shows objects live: runs of text, and
 * the objects that stand between them.
 */
export function splitAtObjects(entry: Entry): { texts: string[]; objects: unknown[] } {
  const message = messageOf(rawOf(entry));
  const runs: Piece[][] = [[]];
  const objects: unknown[] = [];
  for (const piece of piecesOf(message, message.rest)) {
    if (isLive(piece)) {
      objects.push(redactValue(piece.value, message.settings));
      runs.push([]);
    } else runs[objects.length]!.push(piece);
  }
  return { texts: runs.map((run) => renderPieces(run, message, {})), objects };
}
