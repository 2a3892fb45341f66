// `--by`: a row for each value of a key.
import type { Item } from "../reading/line-reader.ts";
import { valuesAt } from "../reading/paths.ts";
import { textOf } from "../reading/record.ts";
import { compareTallies, type Durations, Groups, type Span, Tally } from "./groups.ts";
import { isServerError, readRequest } from "./requests.ts";

const MAX_ROWS = 20_000;
const MAX_TEXT = 200;

export interface Row extends Span, Durations {
  /** By key, its value as text, or `null` for the records that lack it. */
  values: Record<string, string | null>;
  count: number;
  /** The records at `error`, or with a status from 500 up. */
  errors: number;
}

export interface BreakdownData {
  by: string[];
  /** Those with the most errors first, and then those with the most records. */
  rows: Row[];
  /** Whether rare values were forgotten, so that some rows are missing or too low. */
  isPartial: boolean;
}

export class Breakdown {
  private readonly rows = new Groups(MAX_ROWS, compareTallies);

  constructor(private readonly keys: string[]) {}

  add({ record }: Item): void {
    if (!record) return;
    const values = this.keys.map(
      (key) => valuesAt(record, key).map((value) => textOf(value).slice(0, MAX_TEXT))[0],
    );
    const request = readRequest(record);
    const isError = record.level === "error" || isServerError(request);
    this.rows.find(JSON.stringify(values), () => new Tally()).add(record.time, isError, request.ms);
  }

  read(): BreakdownData {
    const rows = this.rows.list().map(([json, tally]) => {
      const { count, errors, first, last } = tally;
      const texts = JSON.parse(json) as (string | null)[];
      const values = Object.fromEntries(this.keys.map((key, index) => [key, texts[index] ?? null]));
      return { values, count, errors, first, last, ...tally.readDurations() };
    });
    return { by: this.keys, rows, isPartial: this.rows.isPartial };
  }
}
