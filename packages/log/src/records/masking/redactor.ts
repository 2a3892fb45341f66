import { lastOf } from "../../logger/built-ins.ts";
import type { Parser } from "../../common/parse.ts";
import { toCacheKey } from "../../common/limit.ts";
import { maskEmbedded } from "./embedded.ts";
import { createStepTest, normalize, parseSteps } from "./rule.ts";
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
