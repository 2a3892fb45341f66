// Where values meet the `redact` rules. No other file asks the redactor.
import { isPrimitive } from "../../common/kinds.ts";
import { CUT } from "../../common/limit.ts";
import type { Limits } from "../../common/options.ts";
import type { Paths, Redactor } from "./redactor.ts";
import { REDACTED } from "./urls.ts";

/** The settings that bear on values. */
export interface Rules {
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
export const applyOwnMask = (
  { redactor }: Rules,
  paths: Paths,
  key: string,
  value: unknown,
): unknown => redactor!.maskValue!(paths, key, value);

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

/** Masks as much of `text` as can be shown, and enough beyond it that a secret at the cut is whole. */
export function maskText(
  { redactor, limits }: Rules,
  text: string,
  room: number = limits.bytes,
): string {
  if (!redactor) return text;
  const reach = Math.max(room, 0) + 8192;
  if (text.length <= reach) return redactor.maskText(text);
  return redactor.maskText(text.slice(0, reach)).slice(0, -8192) + CUT;
}

/** The member `key` as it may be shown by itself. An object comes back as it is, for a walk to go on in. */
export function maskMember(
  rules: Rules,
  paths: Paths | null,
  key: string,
  value: unknown,
): unknown {
  if (value === undefined) return value;
  if (!paths) return REDACTED;
  if (!pathsBelow(rules, paths, key)) {
    const shown = hasOwnMasks(rules) ? applyOwnMask(rules, paths, key, value) : undefined;
    return shown === undefined || !isPrimitive(shown) ? REDACTED : maskText(rules, String(shown));
  }
  return typeof value === "string" ? maskText(rules, value) : value;
}

/** A value that we show under another name than the caller gave it. The rules for both names apply. */
export class Moved {
  constructor(
    readonly value: unknown,
    /** The paths under the name that it had. */
    readonly paths: Paths | null,
    /** Whether it is an HTTP body, which is shown as the start of its text. */
    readonly isBody = false,
  ) {}
}

/** `holder`, or a copy in which the values of secret headers are masked. */
export function withMaskedHeaders(rules: Rules, holder: object): object {
  const places = rules.redactor?.findHeaders?.(holder);
  if (!places) return holder;
  const copy = (Array.isArray(holder) ? [...holder] : { ...holder }) as Record<string, unknown>;
  for (const [name, at] of places)
    copy[at] = new Moved(maskMember(rules, NO_PATHS, name, copy[at]), NO_PATHS);
  return copy;
}
