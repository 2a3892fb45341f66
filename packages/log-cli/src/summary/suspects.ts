// What the failures have in common. A wrong accusation is worse than none, so each rule here only takes names away.
import { unmark } from "../reading/big-numbers.ts";
import { isText } from "../reading/record.ts";
import {
  compareWithin,
  listMoments,
  measureOdds,
  measureSurprise,
  type Table,
} from "./evidence.ts";
import type { Counts, Field, FieldValues, Value } from "./field-values.ts";
import { detach } from "./groups.ts";
import { generalize } from "./wording.ts";
import type { Work } from "./works.ts";

/** In how many logs, at most, chance alone would get some value named. */
const FALSE_ALARMS = 0.01;
const MIN_FAILURES = 5;
/** How much more often than the others a value must fail, and how many of all failures it must have. */
const MIN_RATIO = 2;
const MIN_SHARE = 0.05;
const STARK_RATIO = 10;
const MAX_NAMED = 5;
const MAX_CANDIDATES = 50;
/** How many of each kind of work are kept, to tell a cause from what only comes with it. */
const SAMPLE_SIZE = 10_000;

export interface Suspect {
  key: string;
  value: Value["value"];
  /** How `--where` finds it. */
  condition: string;
  /** What is counted: requests, or else records, where those of one job count as one. */
  among: "requests" | "records";
  count: number;
  failed: number;
  /** The share that failed, from 0 to 1, and that of the others. */
  rate: number;
  otherRate: number;
}

const [GOOD_REQUEST, FAILED_REQUEST, GOOD_RECORD, FAILED_RECORD] = [0, 1, 2, 3];

/** Failed requests are compared with the other requests, and other errors with all that went well. */
const COMPARISONS = [
  { among: "requests", failed: FAILED_REQUEST, kinds: [FAILED_REQUEST, GOOD_REQUEST] },
  { among: "records", failed: FAILED_RECORD, kinds: [FAILED_RECORD, GOOD_RECORD, GOOD_REQUEST] },
] as const;

type Comparison = (typeof COMPARISONS)[number];

interface Sampled extends Pick<Work, "values" | "message"> {
  kind: number;
  place: number;
}

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/** An id has few lines for each value. A key that says that it is one must also have values that recur, as `tenantId` does. */
function isId({ key, values, counts }: Field, works: number): boolean {
  if (sum(counts) < 5 * values!.size) return true;
  const lifetime = sum([...values!.values()].map(({ first, last }) => last - first)) / values!.size;
  return /(^|[^a-z])(uu)?id$|[a-z](Id|ID|Uuid|UUID)$/.test(key) && lifetime < works / 5;
}

export class Suspects {
  private readonly counts: Counts = [0, 0, 0, 0];
  private readonly samples: Sampled[][] = [[], [], [], []];
  private place = 0;
  /** The same log gives the same answer. */
  private seed = 1;

  constructor(private readonly fields: FieldValues) {}

  add({ values, message, route, status, ms, hasFailed }: Work): void {
    const isRequest = route !== undefined && (status ?? ms) !== undefined;
    const kind = (isRequest ? GOOD_REQUEST : GOOD_RECORD) + Number(hasFailed);
    // Without it, whatever only one route has would take the blame for that route.
    const inferred = isRequest && route.includes("#") && this.fields.find("route", route);
    if (inferred && !values.some(({ field }) => field === inferred.field)) values.push(inferred);
    const place = ++this.place;
    let previous: Field | undefined;
    for (const value of values) {
      value.counts[kind]!++;
      value.first ||= place;
      value.last = place;
      if (value.field !== previous) (previous = value.field).counts[kind]!++;
    }
    // Each has the same chance to be in its sample.
    const count = this.counts[kind]!++;
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    const slot = count < SAMPLE_SIZE ? count : this.seed % (count + 1);
    if (slot < SAMPLE_SIZE)
      this.samples[kind]![slot] = {
        values,
        kind,
        place,
        message: message && detach(message.slice(0, 200)),
      };
  }

  /** Those with the strongest evidence first. */
  read(): Suspect[] {
    const values = this.fields.fields.flatMap((field) =>
      field.values?.size && !isId(field, this.place) ? [...field.values.values()] : [],
    );
    // The more values there are to try, the more of them fail often by chance.
    const tried = values.filter(({ counts }) => sum(counts) >= MIN_FAILURES);
    const threshold = Math.log(tried.length / FALSE_ALARMS);
    const named = new Map<Value, Suspect>();
    for (const comparison of COMPARISONS)
      for (const [value, table] of this.choose(tried, comparison, threshold))
        if (!named.has(value)) named.set(value, describe(value, table, comparison));
    return [...named.values()].slice(0, MAX_NAMED);
  }

  private choose(values: Value[], comparison: Comparison, threshold: number): [Value, Table][] {
    const least = Math.max(MIN_FAILURES, MIN_SHARE * this.counts[comparison.failed]!);
    const candidates = values
      .filter(({ counts }) => counts[comparison.failed]! >= least)
      .map((value) => ({ value, table: this.tabulate(value, comparison) }))
      .filter(
        ({ table }) =>
          table.other &&
          table.hitFailed / table.hit >= (MIN_RATIO * table.otherFailed) / table.other,
      )
      .map((each) => ({ ...each, surprise: measureSurprise([each.table]) }))
      .filter(({ surprise }) => surprise >= threshold)
      .sort(
        (first, second) =>
          second.surprise - first.surprise || specificity(second.value) - specificity(first.value),
      );
    const sample = comparison.kinds
      .flatMap((kind) => this.samples[kind]!)
      .sort((first, second) => first.place - second.place);
    const named: [Value, Table][] = [];
    for (const { value, table } of candidates.slice(0, MAX_CANDIDATES)) {
      const peers = sample.filter(
        (work) =>
          isFlag(value, comparison) || work.values.some(({ field }) => field === value.field),
      );
      if (
        table.hit === table.hitFailed &&
        comparison.among === "records" &&
        followsMessage(value.field, peers)
      )
        continue;
      const causes = named.map(([cause]) => cause);
      if (named.length < MAX_NAMED && this.standsAlone(value, causes, peers, threshold))
        named.push([value, table]);
    }
    return named;
  }

  /** The others are those that have another value of the field. For a flag, they are those without it. */
  private tabulate(value: Value, comparison: Comparison): Table {
    const total = (counts: Counts): number => sum(comparison.kinds.map((kind) => counts[kind]!));
    const all = isFlag(value, comparison) ? this.counts : value.field.counts;
    const [hit, hitFailed] = [total(value.counts), value.counts[comparison.failed]!];
    return {
      hit,
      hitFailed,
      other: total(all) - hit,
      otherFailed: all[comparison.failed]! - hitFailed,
    };
  }

  /** Whether `value` still fails more than others of the same moment, and than others with the same `causes`. */
  private standsAlone(value: Value, causes: Value[], peers: Sampled[], threshold: number): boolean {
    const sample = peers.map(({ kind, values }) => ({
      isHit: values.includes(value),
      isFailed: kind === FAILED_REQUEST || kind === FAILED_RECORD,
      weight: this.counts[kind]! / this.samples[kind]!.length,
    }));
    const isProven = (tables: Table[]): boolean =>
      measureSurprise(tables) >= threshold && measureOdds(tables) >= MIN_RATIO;
    // A tenant is not blamed for being busy during an outage. A value that comes with a release has few peers, so a stark contrast will do.
    const moments = listMoments(sample);
    const inTime = compareWithin(sample, (index) => moments[index]);
    if (inTime && !isProven(inTime) && measureOdds(inTime) < STARK_RATIO) return false;
    // Nor is a region blamed for one of its tenants.
    const beside = compareWithin(sample, (index) =>
      causes.map((cause) => peers[index]!.values.includes(cause)).join(),
    );
    if (beside) return !causes.length || isProven(beside);
    // Two fields that the same work has are both named, unless both only say which route it is.
    return !(isOfRoute(value) && causes.some(isOfRoute));
  }
}

/** Some requests have it and the rest lack its key, as with `beta=true`. If only failures have it, it tells of the failure. */
const isFlag = ({ field, counts, isItem }: Value, { among }: Comparison): boolean =>
  among === "requests" && !isItem && field.values!.size === 1 && counts[GOOD_REQUEST]! > 0;

const isOfRoute = ({ field }: Value): boolean => /(^|\.)(route|path|url|method)$/.test(field.key);

/** Of two that the same work has, the one from more values says more, and a route says most. */
const specificity = ({ field }: Value): number =>
  field.key === "route" ? 1e9 : field.values!.size;

/** Whether each message has only one value of `field`, as with `event=db.lost`. Such a field names the error, not its cause. */
function followsMessage(field: Field, works: Sampled[]): boolean {
  const byMessage = new Map<string, Value | undefined>();
  return works.every(({ message, values }) => {
    const [key, value] = [generalize(message ?? ""), values.find((each) => each.field === field)];
    return (byMessage.get(key) ?? (byMessage.set(key, value), value)) === value;
  });
}

function describe(
  { field, value: given, isItem }: Value,
  table: Table,
  { among }: Comparison,
): Suspect {
  const value = isText(given) ? unmark(given) : given;
  const { hit: count, hitFailed: failed, other, otherFailed } = table;
  const condition = `${field.key}${isItem ? "~" : "="}${value}`;
  return {
    key: field.key,
    value,
    condition,
    among,
    count,
    failed,
    rate: failed / count,
    otherRate: otherFailed / other,
  };
}
