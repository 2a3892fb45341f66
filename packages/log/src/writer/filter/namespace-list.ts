import { matchesGlob, splitList } from "../../common/glob.ts";
import { choose, type Parser, validValues } from "../../common/parse.ts";
import { DEBUG, thresholds } from "../../common/thresholds.ts";

/** One entry of a namespace list. An exclusion has no threshold. */
export interface Rule {
  pattern: string;
  threshold?: number;
}

/** Parses a list such as `db,-db:pool,http=info`. A bad entry is complained of and left out. */
export const parseNamespaceList: Parser<Rule[]> = (list, complain) => {
  const rules: Rule[] = [];
  let isValid = typeof list === "string" || Array.isArray(list);
  for (const entry of isValid ? splitList(String(list).toLowerCase()) : []) {
    const [, minus, name = "", level] = /^(-?)([^=]*)(?:=(.*))?$/.exec(entry)!;
    const pattern = name.split(":").filter(Boolean).join(":").replace(/:\*$/, "");
    const threshold = level === undefined ? DEBUG : choose(thresholds, level);
    if (threshold === undefined || (minus && level)) isValid = false;
    else if (pattern) rules.push(minus ? { pattern } : { pattern, threshold });
  }
  if (!isValid)
    complain(`a list like "db,-db:pool,http=info", with the levels ${validValues(thresholds)}`);
  return rules;
};

/** The threshold that `rules` give a namespace, if they give it one. */
export function findThreshold(rules: Rule[], tokens: readonly string[]): number | undefined {
  let winner: Rule | undefined;
  let winnerDepth = -1;
  for (const rule of rules) {
    const depth = findDepth(rule.pattern, tokens);
    if (depth > winnerDepth || (depth === winnerDepth && winner?.threshold !== undefined)) {
      winner = rule;
      winnerDepth = depth;
    }
  }
  return winner?.threshold;
}

/** The length in tokens of the shortest start of the namespace that matches, or -1. */
function findDepth(pattern: string, tokens: readonly string[]): number {
  for (let depth = 0; depth <= tokens.length; depth++) {
    if (matchesGlob(pattern, tokens.slice(0, depth).join(":"))) return depth;
  }
  return -1;
}
