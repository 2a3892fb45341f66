// Runs the `mask` of a rule. Whatever goes wrong with it, the value stays hidden.
import { decodePercents } from "../../common/escape.ts";
import { isPrimitive, isThenable } from "../../common/kinds.ts";
import type { MaskFunction } from "../../common/options.ts";
import { resolveDeferred } from "../values/deferred.ts";
import { REDACTED } from "./urls.ts";

const MAX_REMEMBERED = 1000;

export function guard(mask: MaskFunction): MaskFunction {
  // Text can pass the rules twice, as a message within a stack does, and a hash of a hash would identify nobody.
  const results = new Set<unknown>();
  return (value) => {
    if (value === REDACTED || results.has(value)) return value;
    try {
      const shown = mask(resolveDeferred(value));
      if (isThenable(shown)) return (shown.then(undefined, () => {}), REDACTED);
      if (results.size >= MAX_REMEMBERED) results.clear();
      if (typeof shown === "string" && shown.length < 256) results.add(shown);
      return shown;
    } catch {
      // The error may quote the value, so it is not reported.
      return REDACTED;
    }
  };
}

function unescapeJson(text: string): string {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return text;
  }
}

/** What stands for `text` within a string. The mask gets the value as a field would have it, so that both get one hash. */
export function maskAsText(mask: MaskFunction, text: string, syntax?: "json" | "form"): string {
  const shown =
    mask(syntax === "json" ? unescapeJson(text) : syntax ? decodePercents(text) : text) ?? "";
  if (!isPrimitive(shown)) return REDACTED;
  return syntax === "json" ? JSON.stringify(String(shown)).slice(1, -1) : String(shown);
}
