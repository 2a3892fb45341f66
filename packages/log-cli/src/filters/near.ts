// Finds what comes close to a search, for the hint after an empty answer. Gathering stops once a record passes.
import { isPlainObject } from "@emitlog/log/internal";
import { distance as measureDistance } from "@emitlog/log/internal/formats";
import { detach } from "../input/lines.ts";
import { valuesAt } from "../reading/paths.ts";
import { type ReadRecord, textOf } from "../reading/record.ts";
import { type Condition, toNumber } from "./conditions.ts";

const MAX_TEXTS = 1000;
const MAX_LENGTH = 100;
const SHOWN = 3;

/** A bounded set of a log's texts. It has extra room for those that contain the wanted text. */
export class NearTexts {
  private readonly texts = new Set<string>();
  private readonly wanted: string;

  constructor(wanted: string) {
    this.wanted = wanted.toLowerCase();
  }

  add(text: string): void {
    const { texts, wanted } = this;
    if (text.length > MAX_LENGTH || texts.has(text)) return;
    if (
      texts.size < MAX_TEXTS ||
      (texts.size < 2 * MAX_TEXTS && text.toLowerCase().includes(wanted))
    )
      texts.add(detach(text));
  }

  /** The texts that differ from the wanted one only in case, by a part or by a typo, nearest first. */
  listNear(): string[] {
    const { wanted } = this;
    return [...this.texts]
      .map((text) => ({ text, lower: text.toLowerCase() }))
      .map((each) => ({
        ...each,
        distance: measureDistance(each.lower, wanted.slice(0, MAX_LENGTH)),
      }))
      .filter(
        ({ lower, distance }) =>
          lower.includes(wanted) ||
          (lower.length > 2 && wanted.includes(lower)) ||
          distance <= Math.min(2, wanted.length / 3),
      )
      .sort((first, second) => first.distance - second.distance)
      .slice(0, SHOWN)
      .map(({ text }) => text);
  }

  listFirst(): string[] {
    return [...this.texts].slice(0, SHOWN);
  }
}

/** The keys of a record's fields, and the dotted ones below them. */
export function listKeys(data: object, depth = 3): string[] {
  return Object.entries(data).flatMap(([key, value]) => [
    key,
    ...(depth > 1 && isPlainObject(value)
      ? listKeys(value, depth - 1).map((inner) => `${key}.${inner}`)
      : []),
  ]);
}

/** The values of a condition's key, in the records that did not meet it. */
export class NearValues {
  private readonly texts: NearTexts;
  private least = Infinity;
  private most = -Infinity;

  constructor(private readonly condition: Condition) {
    this.texts = new NearTexts(condition.wanted.replace(/^\^|\$$/g, ""));
  }

  add(record: ReadRecord): void {
    const [value] = valuesAt(record, this.condition.key);
    if (value === undefined) return;
    const number = /[<>]/.test(this.condition.operator) ? toNumber(value) : undefined;
    if (number === undefined) return this.texts.add(textOf(value));
    this.least = Math.min(this.least, Number(number));
    this.most = Math.max(this.most, Number(number));
  }

  describe(): string {
    const { key, operator } = this.condition;
    const show = (texts: string[]): string => texts.map((text) => `${key}=${text}`).join(", ");
    if (this.least <= this.most)
      return key === "time"
        ? ""
        : `Their ${operator[0] === ">" ? `highest ${key} is ${this.most}` : `lowest ${key} is ${this.least}`}`;
    const near = operator === "!=" ? [] : this.texts.listNear();
    const first = this.texts.listFirst();
    return near.length
      ? `Near it: ${show(near)}`
      : first.length
        ? `They have values such as ${show(first)}`
        : "";
  }
}
