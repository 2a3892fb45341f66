import { stringify } from "../text/escape.ts";
import { Copier } from "./copy.ts";
import { isError, isPrimitive } from "./kinds.ts";
import type { Rules } from "./rules.ts";

/** Copied error data as an `Error`, whose properties stay enumerable. */
export const toError = (data: object): Error =>
  isError(data) ? data : (Object.setPrototypeOf({ ...data }, Error.prototype) as Error);

export const copyValue = (value: unknown, rules: Rules): unknown => new Copier(rules).root(value);

export function toJson(value: unknown, rules: Rules): string {
  const copy = copyValue(value, rules);
  return copy === undefined ? "undefined" : stringify(copy);
}

/** `value` itself if there is nothing in it to redact, and otherwise a masked copy. */
export function redactValue(value: unknown, rules: Rules): unknown {
  if (!rules.redactor || isPrimitive(value)) return value;
  const copier = new Copier(rules);
  copier.isLossy = false;
  const copy = isError(value) ? toError(copier.error(value)) : copier.root(value);
  return copier.isLossy ? copy : value;
}
