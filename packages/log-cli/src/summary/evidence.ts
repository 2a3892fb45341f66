// Whether chance explains that failures have a value, among groups of work that are otherwise alike.

/** How much more often than the others a value must fail. */
export const MIN_RATIO = 2;

/** One group: how many have the value and how many do not, and how many of each failed. */
export interface Table {
  hit: number;
  hitFailed: number;
  other: number;
  otherFailed: number;
}

/**
 * How unlikely it is that chance gave the value so many of the failures: the probability is at most `exp(-result)`.
 * This is Hoeffding's bound for draws without replacement. It holds for any number of failures, and errs towards chance.
 */
export function measureSurprise(tables: Table[]): number {
  let failures = 0;
  let seen = 0;
  let expected = 0;
  for (const { hit, hitFailed, other, otherFailed } of tables) {
    failures += hitFailed + otherFailed;
    seen += hitFailed;
    expected += ((hitFailed + otherFailed) * hit) / (hit + other);
  }
  const term = (count: number, mean: number): number => count && count * Math.log(count / mean);
  return seen > expected ? term(seen, expected) + term(failures - seen, failures - expected) : 0;
}

/** How many times higher the odds of failing are with the value, by Mantel and Haenszel. Sampling does not change it. */
export function measureOdds(tables: Table[]): number {
  let forIt = 0;
  let against = 0;
  for (const { hit, hitFailed, other, otherFailed } of tables) {
    forIt += (hitFailed * (other - otherFailed)) / (hit + other);
    against += (otherFailed * (hit - hitFailed)) / (hit + other);
  }
  return forIt / against;
}
