import { countOf } from "../output/show.ts";
import { parseJson } from "../reading/json.ts";
import { isTimeKey } from "../reading/keys.ts";
import type { Item } from "../reading/line-reader.ts";
import { valuesAt } from "../reading/paths.ts";
import { isText, type ReadRecord } from "../reading/record.ts";
import { readTime } from "../reading/times.ts";
import { type Filter, listFilters, type Selection } from "./filters.ts";
import { listKeys, NearTexts } from "./near.ts";

const STRING = String.raw`"[^"\\\0-\x1f]*"`;
const SCALAR = String.raw`${STRING}|-?(?:0|[1-9]\d*)(?:\.\d{1,6})?|true|false|null`;

/** JSON that nests no deeper than `depth`. A comma must have something after it. */
function valuePattern(depth: number): string {
  if (!depth) return `(?:${SCALAR})`;
  const inner = valuePattern(depth - 1);
  return String.raw`(?:${SCALAR}|\{(?:${STRING}:${inner}(?:,(?=")|(?=\})))*\}|\[(?:${inner}(?:,(?!\])|(?=\])))*\])`;
}

const LEVEL = `"level":(?:[1-6]0|"(?:error|warn|warning|notice|info|debug)")`;
const TIME = String.raw`"time":(?:[1-9]\d{12}|"\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z")`;
const PLAIN_RECORD = new RegExp(
  String.raw`^\{(?:${TIME},${LEVEL}|${LEVEL},${TIME})(?:,${STRING}:${valuePattern(3)})*\}$`,
);

/**
 * Tells without parsing that `line` is a record: valid JSON that starts as ours or pino's does, with no
 * escape that could hide text. A search may skip only such a line, since any other may be a crash.
 */
const isPlainRecord = (line: string): boolean => line.length < 1 << 14 && PLAIN_RECORD.test(line);

/** JSON that is a whole line, or follows a host's prefix. */
const JSON_LINE = /^(?:.{0,200}?(?:[|\]]:?|\dZ) +)?(\{\s*".*)/s;

/** Whether a line is JSON whose level or time we could not read. Some loggers write no time, and then nothing is unread. */
function isUnread({ record, text }: Item): boolean {
  if (!record || record.isRaw) return parseJson(JSON_LINE.exec(text)?.[1] ?? "") !== undefined;
  if ((record.level && record.time !== undefined) || !/\},?\s*$/.test(text)) return false;
  const mayBeTime = ([key, value]: [string, unknown]): boolean =>
    (isTimeKey(key) && typeof value !== "number") ||
    readTime(value) !== undefined ||
    (isText(value) && /^[^a-z]{8,}\d:\d\d/.test(value));
  return !record.level || Object.entries(record.fields).some(mayBeTime);
}

/** The first records, and a few of the later ones, are enough to tell what a log has. The step is a prime, as logs repeat themselves. */
const isSampled = (count: number): boolean => count < 200 || count % 1009 === 0;

/** Applies the filters, and keeps track of what they could not judge, and of why they leave nothing. */
export class Selector {
  private readonly filters: Filter[];
  /** How many records have come to each filter, and at the end how many have passed them all. */
  private readonly reached: number[];
  /** The keys that the flags name and no record has had yet, each with the keys that records have instead. */
  private readonly unseen: Map<string, NearTexts>;
  /** How many records could not be judged, by the reason that the remark gives. */
  private readonly doubts = new Map<string, number>();
  private skippable = 0;
  private unread = 0;
  private hiddenRaw = 0;

  constructor(private readonly selection: Selection) {
    const all = listFilters(selection);
    // A filter that skips unparsed lines must come first, or the filters before it would miss those lines in
    // their counts.
    const first = all.find(({ mayPass }) => mayPass);
    this.filters = first ? [...new Set([first, ...all])] : all;
    this.reached = [0, ...all.map(() => 0)];
    const keys = [...selection.where.flat().map(({ key }) => key), ...selection.otherKeys];
    this.unseen = new Map(keys.map((key) => [key, new NearTexts(key)]));
  }

  /** Whether `line` is surely a record that does not pass. */
  readonly canSkip = (line: string): boolean => {
    const { filters, reached, unseen } = this;
    if (filters[0]?.mayPass?.(line) !== false || unseen.size || !isPlainRecord(line)) return false;
    if (!reached[1] && isSampled(this.skippable++)) return false;
    reached[0]!++;
    return true;
  };

  passes(item: Item): boolean {
    const { record, time } = item;
    const { filters, reached, selection } = this;
    if (isUnread(item)) this.unread++;
    if (!record || (record.isRaw && selection.hidesRaw)) {
      this.hiddenRaw += Number(selection.hidesRaw);
      return !selection.hidesRaw;
    }
    if (this.unseen.size) this.lookForKeys(record);
    // A host's record of plain text passes most filters, so it does not count as something found.
    const step = record.isRaw ? 0 : 1;
    let doubts: Set<string> | undefined;
    for (let at = 0; at < filters.length; at++) {
      const filter = filters[at]!;
      reached[at]! += step;
      const verdict = filter.test(record, time);
      if (verdict === true) continue;
      if (verdict && !filter.dropsDoubts) {
        (doubts ??= new Set()).add(verdict);
        continue;
      }
      if (verdict) this.doubt(verdict);
      if (step && !reached[at + 1]) filter.addDropped?.(record, time);
      return false;
    }
    reached[filters.length]! += step;
    doubts?.forEach((rest) => this.doubt(rest));
    return true;
  }

  /** What a reader has to know, so as not to misread the output. */
  listRemarks(): string[] {
    const { unseen, doubts, unread } = this;
    return [
      ...[...unseen].map(([key, others]) => {
        const near = others.listNear().join(", ");
        return `No record has the key ${JSON.stringify(key)}${near && `. Near it: ${near}`}`;
      }),
      ...[...doubts].map(([rest, count]) => `${countOf(count, "record")} ${rest}`),
      this.explainEmpty(),
      unread &&
        `${countOf(unread, "JSON line")} had no level or time that emitlog knows. Name their keys, as in --keys time=at,level=sev,msg=what`,
    ].filter(Boolean) as string[];
  }

  private explainEmpty(): string | undefined {
    const { filters, reached, hiddenRaw } = this;
    const at = reached.indexOf(0) - 1;
    if (at === -1 && hiddenRaw)
      return `Nothing found: no line is a record, and --raw hide drops ${countOf(hiddenRaw, "line")}`;
    // `--level none` asks only for the lines that are no record, so finding no record is as expected.
    if (at < 0 || /^(none|off|silent)$/i.test(this.selection.level ?? "")) return undefined;
    const before = filters
      .slice(0, at)
      .map(({ flag }) => flag)
      .join(" ");
    const dropped = reached[at] === 1 ? "the one record" : `all ${countOf(reached[at]!, "record")}`;
    const near = filters[at]!.describeNear?.();
    return `Nothing found: ${filters[at]!.flag} drops ${dropped}${before && ` left by ${before}`}${near ? `. ${near}` : ""}`;
  }

  private lookForKeys(record: ReadRecord): void {
    const keys = isSampled(this.reached[0]!)
      ? listKeys({ ...record.fields, err: record.error, ns: record.namespace })
      : [];
    for (const [key, others] of this.unseen) {
      if (valuesAt(record, key).length) this.unseen.delete(key);
      else for (const other of keys) others.add(other);
    }
  }

  private doubt(rest: string): void {
    this.doubts.set(rest, (this.doubts.get(rest) ?? 0) + 1);
  }
}
