import { DEBUG, findThreshold, isObject, type Rule } from "@emitlog/log/internal";
import { readFilter } from "@emitlog/log/internal/formats";
import type { Item } from "../reading/line-reader.ts";
import type { ReadRecord } from "../reading/record.ts";
import { type Condition, textOf, valuesAt } from "./conditions.ts";
import { isPlainRecord } from "./plain-record.ts";

/** What a record must be like. A bad `level` or `debug` is a `TypeError`. */
export interface Selection {
  level?: string;
  debug?: string;
  where: Condition[];
  grep?: string;
  since: number;
  until: number;
  hidesRaw: boolean;
}

/** Whether some value within `value` has the text. Data may be nested deeper than the call stack goes. */
function hasText(value: unknown, pattern: RegExp): boolean {
  for (const waiting = [value]; waiting.length;) {
    const next = waiting.pop();
    if (isObject(next)) for (const member of Object.values(next)) waiting.push(member);
    else if (next !== undefined && pattern.test(textOf(next))) return true;
  }
  return false;
}

const countOf = (count: number): string => `${count} ${count === 1 ? "record" : "records"}`;

/** Applies the filters, and keeps track of what they could not judge. */
export class Selector {
  private readonly threshold: number;
  private readonly rules: Rule[];
  private readonly pattern: RegExp | undefined;
  private readonly needle: string | undefined;
  /** The keys of conditions that no record has had yet. */
  private readonly unseen: Set<string>;
  /** By the rest of its sentence, how many records a remark is about. */
  private readonly doubts = new Map<string, number>();

  constructor(private readonly selection: Selection) {
    const { debug, grep, where } = selection;
    // With every level shown, a namespace list would have nothing to add.
    ({ threshold: this.threshold, rules: this.rules } = readFilter(
      selection,
      () => undefined,
      debug ? undefined : DEBUG,
    ));
    this.pattern = grep ? new RegExp(grep.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "i") : undefined;
    this.needle = where.find(({ needle }) => needle)?.needle;
    this.unseen = new Set(where.map(({ key }) => key));
  }

  /** Whether `line` is surely a record that does not pass. */
  readonly canSkip = (line: string): boolean =>
    (this.needle ? !line.includes(this.needle) : this.pattern?.test(line) === false) &&
    !this.unseen.size &&
    isPlainRecord(line);

  passes({ record, time }: Item): boolean {
    const { where, since, until, hidesRaw } = this.selection;
    if (!record || (record.isRaw && hidesRaw)) return !hidesRaw;
    if (this.unseen.size)
      for (const key of this.unseen) if (valuesAt(record, key).length) this.unseen.delete(key);
    const threshold = this.thresholdOf(record);
    if (record.rank > threshold || (time !== -Infinity && (time < since || time > until)))
      return false;
    if (!where.every((condition) => this.meets(record, condition)) || !this.hasText(record))
      return false;
    if (!record.level && !record.isRaw && threshold < DEBUG)
      this.doubt("had no known level, and passed the filter for levels");
    if (time === -Infinity && (since > -Infinity || until < Infinity))
      this.doubt("had no known time, and passed the filter for times");
    return true;
  }

  /** What a reader has to know, so as not to misread the output. */
  listRemarks(): string[] {
    return [
      ...[...this.unseen].map((key) => `No record has the key ${JSON.stringify(key)}`),
      ...[...this.doubts].map(([rest, count]) => `${countOf(count)} ${rest}`),
    ];
  }

  private thresholdOf({ namespace }: ReadRecord): number {
    const { rules, threshold } = this;
    return (
      (rules.length
        ? findThreshold(rules, namespace?.toLowerCase().split(":", 64) ?? [])
        : undefined) ?? threshold
    );
  }

  private meets(record: ReadRecord, { key, test }: Condition): boolean {
    const values = valuesAt(record, key);
    if (record.isRaw && !values.length) return true;
    const verdict = test(values);
    if (verdict === undefined)
      this.doubt(`had a value of ${JSON.stringify(key)} that cannot be compared, and did not pass`);
    return !!verdict;
  }

  private hasText({ isRaw, message, namespace, fields, error }: ReadRecord): boolean {
    return !this.pattern || !!isRaw || hasText([fields, error, namespace, message], this.pattern);
  }

  private doubt(rest: string): void {
    this.doubts.set(rest, (this.doubts.get(rest) ?? 0) + 1);
  }
}
