import { NO_RULE, type Place, type Span } from "./spans.ts";

/** The index of the rule that makes `name` a secret's, or `NO_RULE`. It is the one test of a name, wherever that stands. */
export type RuleOf = (name: string) => number;

/**
 * A search for named secrets in one text. It also looks within the values that it has found, since a name
 * there may have a value that ends later.
 */
export class Search {
  readonly spans: Span[] = [];
  /** How many more characters the values may have in all. Without a bound, values within values would take quadratic time. */
  budget: number;
  private firstBrace: number | undefined = undefined;

  constructor(
    readonly text: string,
    readonly ruleOf: RuleOf,
  ) {
    this.budget = 16 * text.length + 2 ** 18;
  }

  isSecret(name: string): boolean {
    return this.ruleOf(name) !== NO_RULE;
  }

  /** Counts a value that has been read. */
  charge(place: Place | undefined): void {
    if (place) this.budget -= place.end - place.start;
  }

  /** Hides the value of the secret `name`, if it has one. */
  add(name: string, place: Place | undefined): void {
    if (!place) return;
    const { start, end, value, syntax, wrap } = place;
    this.charge(place);
    this.spans.push({ start, end, value, syntax, wrap, rule: this.ruleOf(name) });
  }

  /** The same for a value that has several `names`. It is read once, if any of them is secret. */
  addForAny(names: string[], read: () => Place | undefined): void {
    const secrets = names.filter((name) => this.isSecret(name));
    const place = secrets.length ? read() : undefined;
    for (const name of secrets) this.add(name, place);
  }

  /** Hides a stretch whatever the rules' own masks would show of it. */
  hide(start: number, end: number): void {
    this.spans.push({ start, end, value: "", rule: NO_RULE });
  }

  hasBraceBefore(position: number): boolean {
    this.firstBrace ??= this.text.indexOf("{");
    return this.firstBrace >= 0 && this.firstBrace < position;
  }
}
