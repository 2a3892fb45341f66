import type { Parser } from "../settings/parse.ts";
import { tagOf } from "./kinds.ts";

export const REDACTED = "[redacted]";

/** What remains of each dotted path that has matched so far. */
export type Paths = string[][];

/** The `redact` option, ready to be asked. */
export interface Redactor {
  /** The paths at the root of the fields or of an argument. */
  paths: Paths;
  /** The paths that go on below `key`, or `null` if its value is masked. */
  step(paths: Paths, key: string): Paths | null;
  /** Masks what the patterns match. */
  maskText(text: string): string;
}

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

  return {
    paths,
    step(active: Paths, key: string): Paths | null {
      const name = key.toLowerCase();
      if (keys.has(name)) return null;
      if (!active.length) return active;
      const next = active
        .filter(([step]) => step === name || step === "*")
        .map((path) => path.slice(1));
      return next.every((path) => path.length) ? next : null;
    },
    maskText: (text) =>
      patterns.reduce(
        (masked, pattern) => masked.replace(pattern, (match) => match && REDACTED),
        text,
      ),
  };
};
