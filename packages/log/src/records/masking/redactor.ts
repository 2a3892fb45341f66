import { matchesGlob } from "../../common/glob.ts";
import { toCacheKey } from "../../common/limit.ts";
import type { Parser } from "../../common/parse.ts";
import { lastOf } from "../../logger/built-ins.ts";
import { maskEmbedded } from "./embedded.ts";
import { REDACTED } from "./urls.ts";

/** What remains of each dotted path that has matched so far. */
export type Paths = string[][] & {
  /** What `step` has answered here, by key. */
  verdicts?: Map<string, Paths | null>;
};

/** The `redact` option, ready to be asked. Other copies of the core ask it too, so these members stay. */
export interface Redactor {
  /** The paths at the root of the fields or of an argument. */
  paths: Paths;
  /** The paths that go on below `key`, or `null` if its value is masked. */
  step(paths: Paths, key: string): Paths | null;
  /** Masks what the patterns match, and the secret keys within the text. */
  maskText(text: string): string;
}

/** The same few keys come back on every line. Data can be keys too, so only so many are remembered. */
const MAX_VERDICTS = 2000;

/** What remains of `path` below a key: nothing, or more than one way on. */
function advance(path: string[], fitsKey: (step: string) => boolean): string[][] {
  const [step, ...rest] = path;
  if (step === "**") return [path, ...advance(rest, fitsKey)];
  return fitsKey(step!) ? [rest] : [];
}

const maskMatches = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (match) => match && REDACTED);

function createRedactor(keys: string[], paths: Paths, patterns: RegExp[]): Redactor {
  const none: Paths = [];
  let verdictCount = 0;

  function judge(active: Paths, key: string): Paths | null {
    const fitsKey = createStepTest(key);
    if (keys.some(fitsKey)) return null;
    const next = new Map(
      active.flatMap((path) => advance(path, fitsKey)).map((path) => [path.join("\0"), path]),
    );
    return next.has("") ? null : next.size ? [...next.values()] : none;
  }

  function step(active: Paths, key: string): Paths | null {
    let verdict = active.verdicts?.get(key);
    if (verdict !== undefined) return verdict;
    verdict = judge(active, key);
    if (++verdictCount % MAX_VERDICTS === 0) paths.verdicts = none.verdicts = undefined;
    else if (key.length < 64) (active.verdicts ??= new Map()).set(toCacheKey(key), verdict);
    return verdict;
  }

  const isSecret = (key: string): boolean => !step(none, key);
  return {
    paths,
    step,
    maskText(text) {
      if (patterns.length) text = patterns.reduce(maskMatches, text);
      return keys.length ? maskEmbedded(text, isSecret) : text;
    },
  };
}

export const parseRedact: Parser<Redactor> = (rules, complain) => {
  const expected = "an array of keys, dotted paths and regular expressions";
  if (!Array.isArray(rules)) return void complain(expected);
  const keys: string[] = [];
  const paths: Paths = [];
  const patterns: RegExp[] = [];
  for (const rule of rules as (string | RegExp)[]) {
    if (typeof rule !== "string") {
      if (typeof rule?.source !== "string") return void complain(expected);
      patterns.push(new RegExp(rule.source, rule.flags.replace(/[gy]/g, "") + "g"));
      continue;
    }
    const steps = parseSteps(rule);
    if (!steps)
      return void complain(
        `rules such as "*token", "users.*.email" or "**.pin", not ${JSON.stringify(rule)}`,
      );
    const isKey = lastOf(steps) !== "*" && steps.slice(0, -1).every((step) => step === "**");
    if (isKey) keys.push(lastOf(steps)!);
    else paths.push(steps);
    // A key may itself hold dots.
    if (!isKey && !rule.includes("*")) keys.push(normalize(rule));
  }
  return rules.length ? createRedactor(keys, paths, patterns) : undefined;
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
