// logfmt, as go-logfmt reads it.
import { stringify } from "../common/escape.ts";
import { isObject } from "../common/kinds.ts";
import { byteLength, CUT } from "../common/limit.ts";
import type { Fields } from "../logger/types.ts";
import type { Entry } from "../records/entry.ts";
import type { Layout } from "./dialect.ts";
import { copyParts } from "./json.ts";

/** A key cannot be quoted, so what it may not hold becomes `_`. */
export const toLogfmtKey = (key: string): string =>
  key.replace(/[^!#-<>-~\p{L}\p{M}\p{N}]/gu, "_") || "_";

/** Whether text would be read back as a number, a boolean, `null` or an empty container. */
export const isLiteral = (text: string): boolean =>
  /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null|\[\]|\{\})$/.test(text);

export const toLogfmtString = (text: string): string =>
  /^[!#-<>-[\]-~]+$/.test(text) && !isLiteral(text) ? text : stringify(text);

/** Each leaf of plain data as ` dotted.key=value`. */
function* pairsOf(members: object, prefix = ""): Generator<string> {
  for (const [name, value] of Object.entries(members)) {
    if (value === undefined) continue;
    const key = prefix + toLogfmtKey(name);
    if (isObject(value) && Object.keys(value).length) yield* pairsOf(value, `${key}.`);
    else if (typeof value !== "string") yield ` ${key}=${stringify(value)}`;
    else yield ` ${key}=${key === "msg" ? stringify(value) : toLogfmtString(value)}`;
  }
}

export const renderPairs = (members: Fields): string => [...pairsOf(members)].join("");

export function renderLogfmt(entry: Entry, layout: Layout): string {
  const marker = ` ...=${CUT}`;
  // The copies fit as JSON, but each pair repeats its parents' keys.
  let room = layout.rules(entry.settings).limits.bytes - marker.length;
  let isCut = false;
  function renderWithin(members: Fields): string {
    let text = "";
    for (const pair of pairsOf(members)) {
      const size = byteLength(pair);
      if (size > room) return ((isCut = true), text);
      room -= size;
      text += pair;
    }
    return text;
  }

  const parts = copyParts(entry, layout);
  const [fields, error] = parts.splice(-2) as [Fields, Fields];
  const head = parts.map(renderWithin).join("");
  const errorPairs = renderWithin(error);
  return (head + renderWithin(fields) + errorPairs).slice(1) + (isCut ? marker : "");
}
