// Whether chance explains that failures have a value, among groups of work that are otherwise alike.

/** One group: how many have the value and how many do not, and how many of each failed. */
export interface Table {
  hit: number;
  hitFailed: number;
  other: number;
  otherFailed: number;
}

/**
 * Chance gives the value so many of the failures with a probability of at most `e` to the minus this. It is
 * Hoeffding's bound for draws without replacement, so it holds for any number of failures, and errs towards chance.
 */
export function measureSurprise(tables: Table[]): number {
  let [failures, seen, expected] = [0, 0, 0];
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
  let [forIt, against] = [0, 0];
  for (const { hit, hitFailed, other, otherFailed } of tables) {
    forIt += (hitFailed * (other - otherFailed)) / (hit + other);
    against += (otherFailed * (hit - hitFailed)) / (hit + other);
  }
  return forIt / against;
}

/** A request or a record of a sample, which stands for `weight` of them. */
export interface Observation {
  isHit: boolean;
  isFailed: boolean;
  weight: number;
}

/**
 * A table for each group in which some have the value and some do not. It gives nothing if nearly all that have the
 * value lack such peers: the value then cannot be told from what makes the groups.
 */
export function compareWithin(
  sample: Observation[],
  groupOf: (index: number) => unknown,
): Table[] | undefined {
  const groups = new Map<unknown, Table & { weight: number }>();
  for (const [index, { isHit, isFailed, weight }] of sample.entries()) {
    const key = groupOf(index);
    const group = groups.get(key) ?? { hit: 0, hitFailed: 0, other: 0, otherFailed: 0, weight: 0 };
    const side = isHit ? "hit" : "other";
    group[side]++;
    group[`${side}Failed`] += Number(isFailed);
    group.weight += isHit ? weight : 0;
    groups.set(key, group);
  }
  const all = [...groups.values()];
  const compared = all.filter(({ hit, other }) => hit && other);
  const weigh = (some: typeof all): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return weigh(compared) > weigh(all) / 10 ? compared : undefined;
}

/** For each of a sample in its order, a stretch of the log. A stretch is short, and shorter still where failures come thick. */
export function listMoments(sample: Observation[]): number[] {
  const failures = sample.filter(({ isFailed }) => isFailed).length;
  const [mostFailures, most] = [Math.max(failures / 100, 8), Math.max(sample.length / 100, 20)];
  let [moment, failed, count] = [0, 0, 0];
  return sample.map(({ isFailed }) => {
    if (failed >= mostFailures || count >= most) [moment, failed, count] = [moment + 1, 0, 0];
    [failed, count] = [failed + Number(isFailed), count + 1];
    return moment;
  });
}
