// What a value is, and what in it is masked. `json.ts` and `copy.ts` both walk by these rules.
import type { Limits } from "../settings/options.ts";
import { CUT } from "../text/limit.ts";
import type { Paths, Redactor } from "../redaction/redactor.ts";
import { Excerpt } from "./http-error.ts";
import { type Key, simplify } from "./simplify.ts";

export type { Key };

/** The settings that bear on values. */
export interface Rules {
  limits: Limits;
  redactor?: Redactor;
}

/** An object or an array that a walk is in. */
export interface Container {
  value: object;
  depth: number;
  parent: Container | undefined;
}

const NO_PATHS: Paths = [];

/** The paths at the root of the fields or of an argument. */
export const rootPaths = ({ redactor }: Rules): Paths => redactor?.paths ?? NO_PATHS;

/** The paths below the member `key`, or `null` if its value is masked. */
export const pathsBelow = ({ redactor }: Rules, paths: Paths, key: string): Paths | null =>
  redactor ? redactor.step(paths, key) : paths;

/** The same for an array's item. */
export const pathsAt = (rules: Rules, paths: Paths, index: number): Paths | null =>
  paths.length ? pathsBelow(rules, paths, `${index}`) : paths;

/** The same for the record's error, which paths reach as an argument and as the field `err`. */
export function errorPaths(rules: Rules): Paths | null {
  const root = rootPaths(rules);
  const asField = pathsBelow(rules, root, "err");
  return asField && (asField.length ? [...root, ...asField] : root);
}

/** Masks as much of `text` as can be shown, and enough beyond it that a secret at the cut is whole. */
export function maskWithin(text: string, room: number, redactor: Redactor | undefined): string {
  if (!redactor) return text;
  const reach = Math.max(room, 0) + 8192;
  if (text.length <= reach) return redactor.maskText(text);
  return redactor.maskText(text.slice(0, reach)).slice(0, -8192) + CUT;
}

/** What an object or a function counts as: a primitive, or an object or array to enter. It may throw. */
export function resolve(
  { limits, redactor }: Rules,
  value: object,
  key: Key,
  parent: Container | undefined,
  room: number,
): unknown {
  const simple = simplify(value, key, room);
  if (simple instanceof Excerpt)
    return simple.cut(maskWithin(simple.text, Excerpt.LENGTH, redactor));
  if (!parent || typeof simple !== "object" || simple === null) return simple;
  for (let outer: Container | undefined = parent; outer; outer = outer.parent) {
    if (outer.value === value || outer.value === simple) return "[Circular]";
  }
  return parent.depth < limits.depth ? simple : CUT;
}

export const enter = (value: object, parent: Container | undefined): Container => ({
  value,
  depth: parent ? parent.depth + 1 : 1,
  parent,
});
