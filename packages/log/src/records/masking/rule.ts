import { matchesGlob } from "../../common/glob.ts";
import { lastOf } from "../../logger/built-ins.ts";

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
