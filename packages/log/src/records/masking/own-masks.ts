// Runs the `mask` of a rule. Whatever goes wrong with it, the value stays hidden.
import { decodePercents } from "../../common/escape.ts";
import { isPrimitive, isThenable } from "../../common/kinds.ts";
import type { MaskFunction } from "../../common/options.ts";
import { resolveDeferred } from "../values/deferred.ts";
import type { Place } from "./spans.ts";
import { REDACTED } from "./urls.ts";

/** Lets a later pass over masked values know the results of an earlier one, since a hash of a hash would identify nobody. */
export interface Pass {
  /** Hears of each result of a rule's own mask. */
  remember?(result: unknown): void;
  /** Whether `value` is such a result, and so stays as it is. */
  isResult?(value: unknown): boolean;
}

export function applyMask(mask: MaskFunction, value: unknown, pass?: Pass): unknown {
  if (value === REDACTED || pass?.isResult?.(value)) return value;
  try {
    const shown = mask(resolveDeferred(value));
    if (isThenable(shown)) return (shown.then(undefined, () => {}), REDACTED);
    pass?.remember?.(shown);
    return shown;
  } catch {
    // The error may quote the value, so it is not reported.
    return REDACTED;
  }
}

const ESCAPED: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

const unescape = (text: string): string =>
  text.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[bfnrt"'`/\\])/g, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPED[escape] ?? escape),
  );

/** A value in a text as a field would have it, so that both get one hash. */
export const decode = ({ value, syntax }: Place): string =>
  syntax === "literal" ? unescape(value) : syntax ? decodePercents(value) : value;

/** What stands for a value within a text. */
export function maskAsText(mask: MaskFunction, place: Place, pass?: Pass): string {
  const shown = applyMask(mask, decode(place), pass) ?? "";
  if (!isPrimitive(shown)) return REDACTED;
  return place.syntax === "literal" ? JSON.stringify(String(shown)).slice(1, -1) : String(shown);
}
