import { matchesGlob } from "../../common/glob.ts";
import { isFunction } from "../../common/kinds.ts";
import { toCacheKey } from "../../common/limit.ts";
import type { MaskFunction, Unchecked } from "../../common/options.ts";
import type { Parser } from "../../common/parse.ts";
import { lastOf } from "../../logger/built-ins.ts";
import { findHeaders, type HeaderPlace } from "./headers.ts";
import type { Pass } from "./own-masks.ts";
import defer * as ownMasks from "./own-masks.ts";
import { toRuleList } from "./pino-redact.ts";
import { NO_RULE } from "./spans.ts";
import {
  compilePattern,
  createTextRules,
  type Finder,
  type Pattern,
  type TextRules,
} from "./text.ts";
import { REDACTED } from "./urls.ts";

/** What remains of each dotted path that has matched so far. Each ends in the index of its rule. */
export type Paths = string[][] & {
  /** By key, the paths that go on below it, or the index of the rule that masks it. */
  verdicts?: Map<string, Paths | number>;
};

/** The `redact` option, ready to be asked. Other copies of the core ask it too, so these members stay. An older writer's lacks the optional ones. */
export interface Redactor {
  /** The paths at the root of the fields or of an argument. */
  paths: Paths;
  /** The paths that go on below `key`, or `null` if its value is masked. */
  step(paths: Paths, key: string): Paths | null;
  maskText: TextRules["maskText"];
  maskParts?: TextRules["maskParts"];
  /** Where an array or an object holds values beside the names of secrets. */
  findHeaders?(holder: object, isItem?: boolean): HeaderPlace[] | undefined;
  /** Set if some rule has a mask of its own. It gives what to show for a member that `step` masks. */
  maskValue?(paths: Paths, key: string, value: unknown, pass?: Pass): unknown;
}

interface ParsedRules {
  keys: [step: string, rule: number][];
  paths: Paths;
  patterns: Finder[];
  /** By rule, for those that have one. */
  masks: (MaskFunction | undefined)[];
}

/** The same few keys come back on every line. Data can be keys too, so only so many are remembered. */
const MAX_VERDICTS = 2000;

/** What remains of `path` below a key: nothing, or more than one way on. */
function advance(path: string[], fitsKey: (step: string) => boolean): string[][] {
  const [step, ...rest] = path;
  if (step === "**") return [path, ...advance(rest, fitsKey)];
  return fitsKey(step!) ? [rest] : [];
}

function createRedactor({ keys, paths, patterns, masks }: ParsedRules): Redactor {
  const none: Paths = [];
  let verdictCount = 0;

  /** Of several rules that fit, the last one counts. */
  function judge(active: Paths, key: string): Paths | number {
    const fitsKey = createStepTest(key);
    const next = new Map(
      active.flatMap((path) => advance(path, fitsKey)).map((path) => [path.join("\0"), path]),
    );
    let rule = NO_RULE;
    for (const [step, index] of keys) if (fitsKey(step)) rule = index;
    for (const path of next.values()) if (path.length === 1) rule = Math.max(rule, Number(path[0]));
    return rule !== NO_RULE ? rule : next.size ? [...next.values()] : none;
  }

  function verdictOf(active: Paths, key: string): Paths | number {
    let verdict = active.verdicts?.get(key);
    if (verdict !== undefined) return verdict;
    verdict = judge(active, key);
    if (++verdictCount % MAX_VERDICTS === 0) paths.verdicts = none.verdicts = undefined;
    else if (key.length < 64) (active.verdicts ??= new Map()).set(toCacheKey(key), verdict);
    return verdict;
  }

  function ruleOf(name: string): number {
    const verdict = verdictOf(none, name);
    return typeof verdict === "number" ? verdict : NO_RULE;
  }
  const isSecret = (name: string): boolean => ruleOf(name) !== NO_RULE;

  const maskValue: Redactor["maskValue"] = (active, key, value, pass) => {
    const mask = masks[verdictOf(active, key) as number];
    return mask ? ownMasks.applyMask(mask, value, pass) : REDACTED;
  };
  return {
    paths,
    step(active, key) {
      const verdict = verdictOf(active, key);
      return typeof verdict === "number" ? null : verdict;
    },
    ...createTextRules(patterns, keys.length ? ruleOf : undefined, masks),
    findHeaders: (holder, isItem) => findHeaders(holder, isSecret, isItem),
    maskValue: masks.length ? maskValue : undefined,
  };
}

export const parseRedact: Parser<Redactor> = (option, complain) => {
  const rules = toRuleList(option);
  const expected =
    "an array of keys, dotted paths, regular expressions and { match, mask }, or { paths } with one";
  if (!Array.isArray(rules)) return void complain(expected);
  const parsed: ParsedRules = { keys: [], paths: [], patterns: [], masks: [] };
  for (const [index, given] of (rules as Unchecked[]).entries()) {
    const mask = isFunction(given?.mask) ? (parsed.masks[index] = given.mask) : undefined;
    const rule = (mask ? given.match : given) as string | Pattern;
    if (typeof rule !== "string") {
      if (typeof rule?.source !== "string") return void complain(expected);
      parsed.patterns.push(compilePattern(rule, index));
      continue;
    }
    const steps = parseSteps(rule);
    if (!steps)
      return void complain(
        `rules such as "*token", "users.*.email" or "**.pin", not ${JSON.stringify(rule)}`,
      );
    const isKey = lastOf(steps) !== "*" && steps.slice(0, -1).every((step) => step === "**");
    if (isKey) parsed.keys.push([lastOf(steps)!, index]);
    else parsed.paths.push([...steps, `${index}`]);
    // A key may itself hold dots.
    if (!isKey && !rule.includes("*")) parsed.keys.push([normalize(rule), index]);
  }
  return rules.length ? createRedactor(parsed) : undefined;
};

/** The same for each spelling of a key: `apiKey`, `api_key`, `Api-Key`. */
export const normalize = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, "") || key;

/** Makes the test of whether a rule's step fits `key`. A step such as `~pass` goes by the key's last word. */
export function createStepTest(key: string): (step: string) => boolean {
  const name = normalize(key);
  // The search takes quadratic time, so it gets only the key's end.
  const lastWord = /(?:[A-Z]?[a-z]+|[A-Z]+)$/.exec(key.slice(-32))?.[0].toLowerCase();
  return (step) => matchesGlob(step, name) || (!!lastWord && step === `~${lastWord}`);
}

/** A name, after a dot unless it comes first; or one in brackets, which may be quoted. */
const STEP =
  /(?:^(?!\.)|(?!^)\.)([^.[\]"'`,{}]+)|\.?\[(?:\s*(?:"([^"]+)"|'([^']+)'|`([^`]+)`)\s*|([^[\]"'`]+))\]/gy;

/** The steps of a rule such as `users[*].email`, or `undefined` if it cannot be understood. */
export function parseSteps(rule: string): string[] | undefined {
  const matches = [...rule.matchAll(STEP)];
  const isWhole = matches.reduce((length, [text]) => length + text.length, 0) === rule.length;
  const steps = matches.map(([, ...names]) => names.find(Boolean)!);
  const isSound = (step: string): boolean =>
    step === "**" || (!step.includes("**") && !!step.trim());
  // A regular expression in quotes would be taken for a key, and mask nothing.
  if (!isWhole || !steps.length || !steps.every(isSound) || /^\/.+\/[a-z]*$/.test(rule))
    return undefined;
  // All that is below a key is gone with its members.
  if (lastOf(steps) === "**") steps[steps.length - 1] = "*";
  return steps.map(normalize);
}
