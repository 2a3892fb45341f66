import type { Parser } from "../settings/parse.ts";
import { tagOf } from "./kinds.ts";

export const REDACTED = "[redacted]";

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
  /** Masks what the patterns match. */
  maskText(text: string): string;
}

/** The same few keys come back on every line. Data can be keys too, so only so many are remembered. */
const MAX_VERDICTS = 2000;

export const parseRedact: Parser<Redactor> = (rules, complain) => {
  const isRule = (rule: unknown): boolean =>
    typeof rule === "string" ? !!rule : tagOf(rule) === "RegExp";
  if (!Array.isArray(rules) || !rules.every(isRule)) {
    return void complain("an array of keys, dotted paths and regular expressions");
  }
  if (!rules.length) return undefined;

  const keys = new Set<string>();
  const paths: Paths = [];
  const patterns: RegExp[] = [];
  for (const rule of rules as (string | RegExp)[]) {
    if (typeof rule === "string") {
      // `users[*].id` is another spelling of `users.*.id`, and a key may itself hold dots.
      const steps = rule
        .toLowerCase()
        .split(/[.[\]"']+/)
        .filter(Boolean);
      keys.add(rule.toLowerCase());
      if (steps.length > 1 || rule === "*") paths.push(steps);
    } else patterns.push(new RegExp(rule.source, rule.flags.replace(/[gy]/g, "") + "g"));
  }

  const none: Paths = [];
  let verdictCount = 0;

  function judge(active: Paths, key: string): Paths | null {
    const name = key.toLowerCase();
    if (keys.has(name)) return null;
    const next = active
      .filter(([step]) => step === name || step === "*")
      .map((path) => path.slice(1));
    return !next.length ? none : next.every((path) => path.length) ? next : null;
  }

  return {
    paths,
    step(active: Paths, key: string): Paths | null {
      let verdict = active.verdicts?.get(key);
      if (verdict !== undefined) return verdict;
      verdict = judge(active, key);
      if (++verdictCount % MAX_VERDICTS === 0) paths.verdicts = none.verdicts = undefined;
      else if (key.length < 64) (active.verdicts ??= new Map()).set(key, verdict);
      return verdict;
    },
    maskText(text: string): string {
      for (const pattern of patterns) text = text.replace(pattern, (match) => match && REDACTED);
      return text;
    },
  };
};
