import { stringify } from "../../common/escape.ts";
import { isError, isPrimitive, toError } from "../../common/kinds.ts";
import { readProperty } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import { hideQuotedInput } from "../errors/quoted-input.ts";
import { standIn, summaryOf } from "../inspection/presentable.ts";
import { errorPaths, hasRules, maskByName, maskText, type Rules } from "../masking/rules.ts";
import { Copier } from "./copy.ts";
import { resolveDeferred } from "./deferred.ts";
import { OWN_MESSAGE } from "./serializers.ts";

export const copyError = (error: Error, rules: Rules): Fields => new Copier(rules).error(error);

const copyValue = (value: unknown, rules: Rules): unknown => new Copier(rules).root(value);

export function toJson(value: unknown, rules: Rules): string {
  const copy = copyValue(value, rules);
  return copy === undefined ? "undefined" : stringify(copy);
}

/** In a copy for a person, errors and summaries look as they do with no redaction. */
function restoreLook(copy: unknown, given: object): unknown {
  try {
    const original = resolveDeferred(given) as object;
    if (isError(original)) return isPrimitive(copy) ? copy : toError(copy as object);
    return typeof copy === "string" && !isPrimitive(original) && summaryOf(original)
      ? standIn(copy)
      : copy;
  } catch {
    return copy;
  }
}

/** `value` itself if there is nothing in it to redact, and otherwise a masked copy. */
export function redactValue(value: unknown, rules: Rules, isForText?: boolean): unknown {
  if (!hasRules(rules)) return value;
  if (isPrimitive(value)) return typeof value === "string" ? maskText(rules, value) : value;
  const copier = new Copier(rules);
  copier.isLossy = false;
  // An error's own layout knows its causes by their data.
  if (isForText && !isError(value)) copier.reshape = restoreLook;
  const copy = isError(value) ? toError(copier.error(value)) : copier.root(value);
  return copier.isLossy ? copy : value;
}

/** An error's message, as a word of a message without the error. Its text is still to be masked. */
export function errorAsWord(error: Error, rules: Rules, key?: string): unknown {
  const message = readProperty(error, OWN_MESSAGE) ?? readProperty(error, "message");
  const shown = hideQuotedInput(error, message, rules)?.message ?? message;
  return maskByName(rules, errorPaths(rules, key), "message", shown);
}
