// The values of fields that might explain a failure, each as one object, in bounded memory.
import { isObject } from "@emitlog/log/internal";
import { detach } from "../input/lines.ts";
import { normalize } from "../reading/keys.ts";
import { isText, type ReadRecord } from "../reading/record.ts";

const MAX_FIELDS = 2000;
const MAX_VALUES = 50_000;
const MAX_DEPTH = 5;
const MAX_TEXT = 120;
/** The most values of one line, or of one request. */
const MAX_JOINED = 100;

/** Keys that tell how something ended, or where it was logged. They follow from a failure, and never cause one. */
const OUTCOME_KEY =
  /^(res|response|result|outcome|ok|aborted|retry\w*|retries|attempts?|pid|caller|(http|response|exit|grpc)?(status(code|text|message)?|code)|(is|has)?(success|fail|err|exception)\w*|stack\w*|\w*(level|levelname|severity)(no|value|number|numeric)|levelname|latererrors|(duration|latency|elapsed|responsetime)\w*|\w*(bytes|length)\w*)$/;
const OUTCOME_VALUE = /(^|[^a-z])(fail(ed|ure)?|error(ed)?|timeout)([^a-z]|$)/i;

/** How many there were of each kind of work: good requests, failed requests, good records and failed records. */
export type Counts = [number, number, number, number];

export interface Field {
  /** Dotted. */
  key: string;
  counts: Counts;
  /** It is unset for a field that is not looked at: an outcome, or one with too many values. */
  values: Map<unknown, Value> | undefined;
  members: Map<string, Field> | undefined;
}

export interface Value {
  field: Field;
  value: string | number | boolean | null;
  /** Whether it is one of a list. */
  isItem: boolean;
  /** How `--where` finds it, if it is inferred. */
  condition?: string;
  counts: Counts;
  /** The places of the first and the last work that had it. */
  first: number;
  last: number;
}

export class FieldValues {
  readonly fields: Field[] = [];
  private readonly root: Field = {
    key: "",
    counts: [0, 0, 0, 0],
    values: new Map(),
    members: undefined,
  };
  private size = 0;

  /**
   * Adds the values of `record` to `earlier`. Where both have a field, the earlier value stays unless
   * `wins` is set.
   */
  join(earlier: Value[], { fields, process }: ReadRecord, wins: boolean): Value[] {
    const own: Value[] = [];
    this.collect(this.root, fields, 0, own);
    if (process) this.collect(this.root, process, 0, own);
    if (!earlier.length) return own;
    const first = wins ? own : earlier;
    const second = wins ? earlier : own;
    const isNew = ({ field }: Value): boolean => !first.some((other) => other.field === field);
    return [...first, ...second.filter(isNew)].slice(0, MAX_JOINED);
  }

  /** The object for a route that is made from the path under `pathKey`. */
  findRoute(route: string, pathKey: string): Value | undefined {
    const field = this.findField(this.root, "route");
    const value = field && this.findValue(field, route, false);
    if (value)
      value.condition ??= `${pathKey}~${(value.value as string).replace(/[$()*+?[\\\]^{|}]/g, "\\$&").replaceAll("#", ".+")}`;
    return value;
  }

  private collect(owner: Field, data: object, depth: number, found: Value[]): void {
    for (const key in data) {
      const field = this.findField(owner, key);
      const given = data[key as keyof object] as unknown;
      if (!field?.values || found.length >= MAX_JOINED) continue;
      if (Array.isArray(given)) {
        for (const item of new Set(given.slice(0, 20))) this.addValue(field, item, true, found);
      } else if (!isObject(given)) this.addValue(field, given, false, found);
      else if (depth < MAX_DEPTH) this.collect(field, given, depth + 1, found);
    }
  }

  private addValue(field: Field, given: unknown, isItem: boolean, found: Value[]): void {
    const value = this.findValue(field, given, isItem);
    if (value) found.push(value);
  }

  private findField(owner: Field, name: string): Field | undefined {
    let field = owner.members?.get(name);
    if (field || this.fields.length >= MAX_FIELDS || name.length > MAX_TEXT) return field;
    const own = detach(name);
    // `http.code` is an outcome, and `country.code` is not.
    const values = OUTCOME_KEY.test(normalize(name === "code" ? owner.key + name : name))
      ? undefined
      : new Map();
    field = {
      key: owner.key ? `${owner.key}.${own}` : own,
      counts: [0, 0, 0, 0],
      values,
      members: undefined,
    };
    (owner.members ??= new Map()).set(own, field);
    this.fields.push(field);
    return field;
  }

  private findValue(field: Field, given: unknown, isItem: boolean): Value | undefined {
    const known = field.values?.get(given);
    if (known || !field.values || given === undefined || isObject(given)) return known;
    if (
      isText(given) &&
      (given.length > MAX_TEXT || (field.key !== "route" && OUTCOME_VALUE.test(given)))
    )
      return undefined;
    const value = isText(given) ? detach(given) : (given as Value["value"]);
    const added: Value = { field, value, isItem, counts: [0, 0, 0, 0], first: 0, last: 0 };
    field.values.set(value, added);
    if (++this.size > MAX_VALUES) this.dropLargest();
    return added;
  }

  /** The field with the most values is an id or a measure. */
  private dropLargest(): void {
    const sizeOf = (field: Field): number => field.values?.size ?? 0;
    const largest = this.fields.reduce((first, other) =>
      sizeOf(other) > sizeOf(first) ? other : first,
    );
    this.size -= sizeOf(largest);
    largest.values = undefined;
  }
}
