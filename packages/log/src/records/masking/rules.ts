// Where values meet the `redact` rules. No other file asks the redactor.
import { isPrimitive } from "../../common/kinds.ts";
import { CUT } from "../../common/limit.ts";
import type { Limits } from "../../common/options.ts";
import { mergeFields } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import type { Pass } from "./own-masks.ts";
import type { Paths, Redactor } from "./redactor.ts";
import type { TextPart } from "./text.ts";
import { REDACTED } from "./urls.ts";

/** The settings that bear on values. */
export interface Rules extends Pass {
  limits: Limits;
  redactor?: Redactor;
}

export const DEFAULT_LIMITS: Limits = { depth: 32, bytes: 1_048_576 };

export const NO_PATHS: Paths = [];

/** Whether anything is masked at all. */
export const hasRules = ({ redactor }: Rules): boolean => !!redactor;

/** Whether some rule says itself what a secret becomes. */
export const hasOwnMasks = ({ redactor }: Rules): boolean => !!redactor?.maskValue;

/** With such rules, what the masked member `key` becomes. */
export const applyOwnMask = (rules: Rules, paths: Paths, key: string, value: unknown): unknown =>
  rules.redactor!.maskValue!(paths, key, value, rules);

/** The rules for values that will meet them twice. The second pass leaves what the masks of the first have given. */
export function forTwoPasses<Given extends Rules>(rules: Given): [first: Given, second: Given] {
  if (!hasOwnMasks(rules)) return [rules, rules];
  const results = new Set<unknown>();
  function remember(result: unknown): void {
    if (isPrimitive(result)) results.add(String(result ?? ""));
    rules.remember?.(result);
  }
  const isResult = (value: unknown): boolean =>
    (isPrimitive(value) && results.has(String(value))) || !!rules.isResult?.(value);
  return [
    { ...rules, remember },
    { ...rules, isResult },
  ];
}

/** The rules for a value that has been masked whole, and is walked again only to be shown. */
export const forMasked = (rules: Rules): Rules =>
  hasOwnMasks(rules) ? { ...rules, isResult: () => true } : rules;

/** The paths at the root of the fields or of an argument. */
export const rootPaths = ({ redactor }: Rules): Paths => redactor?.paths ?? NO_PATHS;

/** The paths below the member `key`, or `null` if its value is masked. */
export const pathsBelow = ({ redactor }: Rules, paths: Paths, key: string): Paths | null =>
  redactor ? redactor.step(paths, key) : paths;

/** The same for an array's item. */
export const pathsAt = (rules: Rules, paths: Paths, index: number): Paths | null =>
  paths.length ? pathsBelow(rules, paths, `${index}`) : paths;

/** The same below several keys in turn. */
export const pathsAlong = (rules: Rules, paths: Paths | null, ...keys: string[]): Paths | null =>
  keys.reduce((above, key) => above && pathsBelow(rules, above, key), paths);

/** The paths of a value that has two names. */
export const joinPaths = (first: Paths | null, second: Paths | null): Paths | null =>
  first &&
  second &&
  (first.length && second.length ? [...first, ...second] : second.length ? second : first);

/** Paths remember their verdicts, so those of errors are joined only once. */
const errorPathsByRedactor = new WeakMap<Redactor, Paths | null>();

/** The paths of the record's error, which rules reach as an argument and as the field `err`, or else by the key that it came under. */
export function errorPaths(rules: Rules, key = "err"): Paths | null {
  const { redactor } = rules;
  if (!redactor) return NO_PATHS;
  if (key !== "err") return pathsBelow(rules, redactor.paths, key);
  if (!errorPathsByRedactor.has(redactor)) {
    const { paths } = redactor;
    errorPathsByRedactor.set(redactor, joinPaths(paths, pathsBelow(rules, paths, "err")));
  }
  return errorPathsByRedactor.get(redactor)!;
}

/** How far past a cut the rules look, so that a secret at the cut is whole. */
const LOOKAHEAD = 8192;

/** How much of a message is read. Its secrets may be long, and take little room once they are masked. */
export const reachOfMessage = ({ limits }: Rules): number => limits.bytes + 8 * LOOKAHEAD;

/** Masks as much of `text` as can be shown. */
export function maskText(rules: Rules, text: string, room: number = rules.limits.bytes): string {
  const { redactor } = rules;
  if (!redactor) return text;
  const reach = Math.max(room, 0) + LOOKAHEAD;
  if (text.length <= reach) return redactor.maskText(text, rules);
  return redactor.maskText(text.slice(0, reach), rules).slice(0, -LOOKAHEAD) + CUT;
}

/**
 * Masks the parts of a message in place, as the rules find secrets in all of it and in each argument. `again` are
 * the rules for the parts that are masked already. It returns them joined, or nothing under an older writer, which
 * can mask only each by itself.
 */
export function maskParts(rules: Rules, again: Rules, parts: TextPart[]): string | undefined {
  const { redactor } = rules;
  if (!redactor?.maskParts) {
    for (const part of parts) part.text = maskText(rules, part.text);
    return undefined;
  }
  let text = "";
  for (let index = 0; index < parts.length; index++) text += parts[index]!.text;
  const reach = reachOfMessage(rules);
  if (text.length <= reach) return redactor.maskParts(parts, text, text.length, rules, again);
  const start = redactor.maskParts(parts, text.slice(0, reach), reach - LOOKAHEAD, rules, again);
  parts[parts.length - 1]!.text += CUT;
  return start + CUT;
}

/** The member `key` as the rules for names leave it. Its text is still to be masked. */
export function maskByName(
  rules: Rules,
  paths: Paths | null,
  key: string,
  value: unknown,
): unknown {
  if (value === undefined) return value;
  if (!paths) return REDACTED;
  if (pathsBelow(rules, paths, key)) return value;
  const shown = hasOwnMasks(rules) ? applyOwnMask(rules, paths, key, value) : undefined;
  return shown === undefined || !isPrimitive(shown) ? REDACTED : String(shown);
}

/** The member `key` as it may be shown by itself. An object comes back as it is, for a walk to go on in. */
export function maskMember(
  rules: Rules,
  paths: Paths | null,
  key: string,
  value: unknown,
): unknown {
  const shown = maskByName(rules, paths, key, value);
  return typeof shown === "string" && shown !== REDACTED ? maskText(rules, shown) : shown;
}

/** A value that we show under another name than the caller gave it. The rules for both names apply. */
export class Moved {
  constructor(
    readonly value: unknown,
    /** The paths under the name that it had. */
    readonly paths: Paths | null,
    /** An HTTP `body` is shown as the start of its text. Text that is `masked` needs no more of that. */
    readonly kind?: "body" | "masked",
  ) {}
}

/** `holder`, or a copy in which the values beside the names of secrets are masked. It throws where a proxy does. */
export function withMaskedHeaders(rules: Rules, holder: object, isItem?: boolean): object {
  const places = rules.redactor?.findHeaders?.(holder, isItem);
  if (!places) return holder;
  const copy = (Array.isArray(holder) ? [...holder] : mergeFields(undefined, holder)) as Fields;
  for (const [name, at] of places)
    copy[at] = new Moved(maskByName(rules, NO_PATHS, name, copy[at]), NO_PATHS);
  return copy;
}

/** Whether a rule masks `value` under that path from the root, or may mask a part of it for being there. */
export function masksByPath({ redactor }: Rules, keys: string[], value: unknown): boolean {
  if (!redactor) return false;
  let paths: Paths | null = redactor.paths;
  for (const key of keys) paths &&= redactor.step(paths, key);
  return !paths || (paths.length > 0 && typeof value === "object");
}
