// Other explanations for a value that fails often. Each is looked for in a sample of the value's peers, in their order.
import { measureOdds, measureSurprise, MIN_RATIO, type Table } from "./evidence.ts";
import type { Value } from "./field-values.ts";
import { generalize } from "./wording.ts";

/** An odds ratio this high needs no more proof. */
const STARK_RATIO = 10;

/** A request, a job or a record of the sample, which stands for `weight` of them. */
export interface Sampled {
  values: Value[];
  isFailed: boolean;
  /** It is empty for work of several lines, and for a warning, since warnings come with failures. */
  message: string;
  place: number;
  weight: number;
}

type Group = Table & { weight: number };

function tabulateBy(value: Value, peers: Sampled[], groupOf: (peer: Sampled) => unknown): Group[] {
  const groups = new Map<unknown, Group>();
  for (const peer of peers) {
    const key = groupOf(peer);
    const group = groups.get(key) ?? { hit: 0, hitFailed: 0, other: 0, otherFailed: 0, weight: 0 };
    const side = peer.values.includes(value) ? "hit" : "other";
    group[side]++;
    group[`${side}Failed`] += Number(peer.isFailed);
    if (side === "hit") group.weight += peer.weight;
    groups.set(key, group);
  }
  return [...groups.values()];
}

/**
 * The groups that have members both with and without the value. It returns nothing if they hold a tenth of
 * the value's work or less, since the value then cannot be told from the grouping.
 */
function listComparable(groups: Group[]): Table[] | undefined {
  const compared = groups.filter(({ hit, other }) => hit && other);
  const weigh = (some: Group[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  return weigh(compared) > weigh(groups) / 10 ? compared : undefined;
}

const isProven = (tables: Table[], threshold: number): boolean =>
  measureSurprise(tables) >= threshold && measureOdds(tables) >= MIN_RATIO;

/**
 * Whether other work fails at the same moments, as for a tenant that is busy during an outage. A moment is
 * a short run of the sample, and it is shorter where failures are frequent.
 */
export function comesWithTime(value: Value, peers: Sampled[], threshold: number): boolean {
  const failures = peers.filter(({ isFailed }) => isFailed).length;
  const mostFailures = Math.max(failures / 100, 8);
  const most = Math.max(peers.length / 100, 20);
  let moment = 0;
  let failed = 0;
  let count = 0;
  function momentOf({ isFailed }: Sampled): number {
    if (failed >= mostFailures || count >= most) {
      moment++;
      failed = 0;
      count = 0;
    }
    failed += Number(isFailed);
    count++;
    return moment;
  }
  const tables = listComparable(tabulateBy(value, peers, momentOf));
  const odds = tables ? measureOdds(tables) : NaN;
  if (!Number.isNaN(odds)) return !isProven(tables!, threshold) && odds < STARK_RATIO;
  // A value that replaces another, as a release does, has no peers. It is to blame only if the failures start with it.
  const own = peers.filter(({ values }) => values.includes(value));
  const places = own.filter(({ isFailed }) => isFailed).map(({ place }) => place);
  return places[Math.floor(places.length / 10)]! > value.first + (value.last - value.first) / 4;
}

const isOfRoute = ({ field }: Value): boolean => /(^|\.)(route|path|url|method)$/.test(field.key);

/** Whether the value explains nothing beyond `causes`, as with the region of a failing tenant. */
export function comesWithCauses(
  value: Value,
  causes: Value[],
  peers: Sampled[],
  threshold: number,
): boolean {
  if (!causes.length) return false;
  const tables = listComparable(
    tabulateBy(value, peers, ({ values }) => causes.map((cause) => values.includes(cause)).join()),
  );
  // If two values always come together, both are named, unless both only say which route it is.
  return tables ? !isProven(tables, threshold) : isOfRoute(value) && causes.some(isOfRoute);
}

/**
 * Whether the value only names the error, as `event=db.lost` does. That is so if only errors have it, and
 * each message always has the same value of its field.
 */
export function namesTheCall(
  { field }: Value,
  { hit, hitFailed }: Table,
  peers: Sampled[],
): boolean {
  const byMessage = new Map<string, Value | undefined>();
  return (
    hit === hitFailed &&
    peers.every(({ message, values }) => {
      const key = generalize(message);
      const value = values.find((each) => each.field === field);
      if (!byMessage.get(key)) byMessage.set(key, value);
      return byMessage.get(key) === value;
    })
  );
}

/**
 * Whether the value only seems to fail more because it logs fewer other lines. That is so if, per line of
 * some common message such as `job done`, it has about as many errors as the others.
 */
export function onlyLogsLess(value: Value, peers: Sampled[]): boolean {
  const [errors] = tabulateBy(
    value,
    peers.filter(({ isFailed }) => isFailed),
    () => 0,
  );
  const good = peers.filter(({ isFailed, message }) => !isFailed && message);
  return (
    !!errors &&
    tabulateBy(value, good, ({ message }) => generalize(message)).some(
      ({ hit, other, weight }) =>
        weight >= MIN_RATIO * errors.weight &&
        errors.hit / hit < (MIN_RATIO * errors.other) / other,
    )
  );
}
