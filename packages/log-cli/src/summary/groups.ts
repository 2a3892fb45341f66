// What the summary's tables share: a bounded set of groups, and the counts, times and durations of each.
import { detach } from "../input/lines.ts";

export interface Span {
  first: number | undefined;
  last: number | undefined;
}

export function extend(span: Span, time: number | undefined): void {
  if (time === undefined) return;
  span.first = Math.min(span.first ?? time, time);
  span.last = Math.max(span.last ?? time, time);
}

export class Groups<Group> {
  /** Whether some were forgotten, so that counts may be too low. */
  isPartial = false;
  private readonly groups = new Map<string, Group>();

  /** `compare` puts the groups that matter most first. When there are `most` groups, the last half is forgotten. */
  constructor(
    private readonly most: number,
    private readonly compare: (first: Group, second: Group) => number,
  ) {}

  find(key: string, create: () => Group): Group {
    let group = this.groups.get(key);
    if (group) return group;
    if (this.groups.size >= this.most) {
      this.isPartial = true;
      for (const [rare] of this.list().slice(this.most / 2)) this.groups.delete(rare);
    }
    this.groups.set(detach(key), (group = create()));
    return group;
  }

  list(): [key: string, group: Group][] {
    return [...this.groups].sort(([, first], [, second]) => this.compare(first, second));
  }
}

/** Durations within 1% of each other are counted together. */
const PRECISION = Math.log(1.01);

export interface Durations {
  medianMs?: number;
  p95Ms?: number;
  maxMs?: number;
}

/** The figures of one row, which is a route or a value of `--by`. */
export class Tally implements Span {
  count = 0;
  errors = 0;
  first: number | undefined = undefined;
  last: number | undefined = undefined;
  private maxMs = 0;
  /** Each bucket has the number of its durations, and the latest of them. */
  private buckets: Map<number, [count: number, ms: number]> | undefined = undefined;

  add(time: number | undefined, isError: boolean, ms: number | undefined): void {
    this.count++;
    this.errors += Number(isError);
    extend(this, time);
    if (ms === undefined) return;
    const index = Math.round(Math.log(Math.min(Math.max(ms, 0.01), 1e8)) / PRECISION);
    const bucket = (this.buckets ??= new Map()).get(index);
    if (bucket) {
      bucket[0]++;
      bucket[1] = ms;
    } else this.buckets.set(index, [1, ms]);
    this.maxMs = Math.max(this.maxMs, ms);
  }

  readDurations(): Durations {
    if (!this.buckets) return {};
    const sorted = [...this.buckets.values()].sort((first, second) => first[1] - second[1]);
    const count = sorted.reduce((sum, [within]) => sum + within, 0);
    function percentile(share: number): number {
      let left = Math.ceil(count * share);
      return sorted.find(([within]) => (left -= within) <= 0)![1];
    }
    return { medianMs: percentile(0.5), p95Ms: percentile(0.95), maxMs: this.maxMs };
  }
}

/** A row with errors matters more than any without. */
export const compareTallies = (first: Tally, second: Tally): number =>
  second.errors - first.errors || second.count - first.count;
