import type { PinoRedact, Unchecked } from "../../common/options.ts";

const splitPath = (path: string): string[] =>
  [...path.matchAll(/\[["'`](.*?)["'`]\]|[^.[\]]+/g)].map(([step, quoted]) => quoted ?? step);

/** The list of rules that pino's `{ paths, censor, remove }` means. Any other value stays as it is. */
export function toRuleList(redact: unknown): unknown {
  const { paths, censor, remove } = Object(redact) as Partial<PinoRedact>;
  if (!Array.isArray(paths)) return redact;
  if (!remove && censor === undefined) return paths;
  return paths.map((match: Unchecked) => {
    if (match?.mask) return match;
    const steps = typeof match === "string" ? splitPath(match) : [];
    const mask = (value: unknown): unknown =>
      remove ? undefined : typeof censor === "function" ? censor(value, [...steps]) : censor;
    return { match, mask };
  });
}
