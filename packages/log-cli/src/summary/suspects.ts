// What the failures have in common. A wrong accusation is worse than none, so each rule here only takes names away.
import { detach } from "../input/lines.ts";
import { unmark } from "../reading/big-numbers.ts";
import { isText } from "../reading/record.ts";
import {
  comesWithCauses,
  comesWithTime,
  namesTheCall,
  onlyLogsLess,
  type Sampled,
} from "./alibis.ts";
import { measureSurprise, MIN_RATIO, type Table } from "./evidence.ts";
import type { Counts, Field, FieldValues, Value } from "./field-values.ts";
import type { Work } from "./works.ts";

/** The highest share of logs in which chance alone may get some value named. */
const FALSE_ALARMS = 0.01;
const MIN_FAILURES = 5;
/** The share of all failures that a value must have. */
const MIN_SHARE = 0.05;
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

const GOOD_REQUEST = 0;
const FAILED_REQUEST = 1;
const GOOD_RECORD = 2;
const FAILED_RECORD = 3;

/** Failed requests are compared with the other requests. Errors outside a request, which `about` counts, are compared with all. */
const COMPARISONS = [
  { among: "requests", about: FAILED_REQUEST, kinds: [GOOD_REQUEST, FAILED_REQUEST] },
  {
    among: "records",
    about: FAILED_RECORD,
    kinds: [GOOD_REQUEST, FAILED_REQUEST, GOOD_RECORD, FAILED_RECORD],
  },
] as const;

type Comparison = (typeof COMPARISONS)[number];

const isFailure = (kind: number): boolean => kind === FAILED_REQUEST || kind === FAILED_RECORD;

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

/**
 * Whether a field is an id, and so no cause. It is one if its values have few lines each, or if its key
 * says so and its values are short-lived. A `tenantId` recurs all through a log, so it is not one.
 */
function isId({ key, values, counts }: Field, works: number): boolean {
  if (sum(counts) < 5 * values!.size) return true;
  const lifetime = sum([...values!.values()].map(({ first, last }) => last - first)) / values!.size;
  return /(^|[^a-z])(uu)?id$|[a-z](Id|ID|Uuid|UUID)$/.test(key) && lifetime < works / 5;
}

export class Suspects {
  private readonly counts: Counts = [0, 0, 0, 0];
  private readonly samples: Omit<Sampled, "weight">[][] = [[], [], [], []];
  private place = 0;
  /** The seed is fixed, so that the same log always gives the same answer. */
  private seed = 1;

  constructor(private readonly fields: FieldValues) {}

  add({ values, message, route, pathKey, status, ms, hasFailed }: Work): void {
    const isRequest = route !== undefined && (status ?? ms) !== undefined;
    const kind = (isRequest ? GOOD_REQUEST : GOOD_RECORD) + Number(hasFailed);
    // We infer a route from the path. Otherwise a value that only one route has would take the blame for that
    // route.
    const inferred =
      isRequest && pathKey && route.includes("#") && this.fields.findRoute(route, pathKey);
    if (inferred && !values.some(({ field }) => field === inferred.field)) values.push(inferred);
    const place = ++this.place;
    let previous: Field | undefined;
    for (const value of values) {
      value.counts[kind]!++;
      value.first ||= place;
      value.last = place;
      if (value.field !== previous) value.field.counts[kind]!++;
      previous = value.field;
    }
    // Reservoir sampling gives all work of a kind the same chance to be in the sample.
    const count = this.counts[kind]!++;
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    const index = count < SAMPLE_SIZE ? count : this.seed % (count + 1);
    if (index < SAMPLE_SIZE)
      this.samples[kind]![index] = {
        values,
        isFailed: hasFailed,
        place,
        message: detach(message?.slice(0, 200) ?? ""),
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
    const { about, kinds, among } = comparison;
    const least = Math.max(MIN_FAILURES, MIN_SHARE * this.counts[about]!);
    const candidates = values
      .filter(({ counts }) => counts[about]! >= least)
      .map((value) => ({
        value,
        surprise: measureSurprise([this.tabulate(value, [], comparison)]),
      }))
      .filter(({ surprise }) => surprise >= threshold)
      .sort(
        (first, second) =>
          second.surprise - first.surprise || specificity(second.value) - specificity(first.value),
      )
      .slice(0, MAX_CANDIDATES)
      .map(({ value }) => value);
    const sample = kinds
      .flatMap((kind) =>
        this.samples[kind]!.map((work, _, all) => ({
          ...work,
          weight: this.counts[kind]! / all.length,
        })),
      )
      .sort((first, second) => first.place - second.place);
    const named: [Value, Table][] = [];
    for (const value of candidates) {
      // Two bad hosts out of three must not hide each other.
      const fellows = candidates.filter(
        (other) => other !== value && other.field === value.field && !value.isItem,
      );
      const table = this.tabulate(value, fellows, comparison);
      if (
        named.length === MAX_NAMED ||
        !(table.hitFailed / table.hit >= (MIN_RATIO * table.otherFailed) / table.other)
      )
        continue;
      const peers = sample.filter(
        (work) =>
          isFlag(value, comparison) || work.values.some(({ field }) => field === value.field),
      );
      const causes = named.map(([cause]) => cause);
      if (among === "records" && (namesTheCall(value, table, peers) || onlyLogsLess(value, peers)))
        continue;
      const others = peers.filter(
        (work) => !fellows.some((fellow) => work.values.includes(fellow)),
      );
      if (
        !comesWithTime(value, others, threshold) &&
        !comesWithCauses(value, causes, peers, threshold)
      )
        named.push([value, table]);
    }
    return named;
  }

  /**
   * Compares work that has the value with work that has another value of its field, leaving out `fellows`.
   * A flag is compared with all work that lacks it.
   */
  private tabulate(value: Value, fellows: Value[], comparison: Comparison): Table {
    const all = isFlag(value, comparison) ? this.counts : value.field.counts;
    const total = (kinds: readonly number[], ...lists: Counts[]): number =>
      sum(lists.flatMap((counts) => kinds.map((kind) => counts[kind]!)));
    const { kinds } = comparison;
    const taken = [value, ...fellows].map(({ counts }) => counts);
    const failed = kinds.filter(isFailure);
    return {
      hit: total(kinds, value.counts),
      hitFailed: total(failed, value.counts),
      other: total(kinds, all) - total(kinds, ...taken),
      otherFailed: total(failed, all) - total(failed, ...taken),
    };
  }
}

/**
 * Whether some requests have the value and the rest lack its key, as with `beta=true`. If only failures
 * have it, it describes the failure and is no flag.
 */
const isFlag = ({ field, counts, isItem }: Value, { among }: Comparison): boolean =>
  among === "requests" && !isItem && field.values!.size === 1 && counts[GOOD_REQUEST]! > 0;

/** Breaks a tie between two values. A route says the most, and after it the field that has more values. */
const specificity = ({ field }: Value): number =>
  field.key === "route" ? 1e9 : field.values!.size;

function describe(
  { field, value: given, isItem, condition: inferred }: Value,
  table: Table,
  { among }: Comparison,
): Suspect {
  const value = isText(given) ? unmark(given) : given;
  const { hit: count, hitFailed: failed, other, otherFailed } = table;
  const condition = inferred ?? `${field.key}${isItem ? "~" : "="}${value}`;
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
