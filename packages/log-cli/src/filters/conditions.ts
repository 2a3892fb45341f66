// `--where`: from its text to a test of a record.
import { levels } from "@emitlog/log/internal";
import { unmark } from "../reading/big-numbers.ts";
import { rankOf } from "../reading/levels.ts";
import { isText, textOf } from "../reading/record.ts";
import { readTime } from "../reading/times.ts";

export interface Condition {
  /** As it was typed. */
  text: string;
  key: string;
  operator: string;
  wanted: string;
  /** Tests the values that a record has under `key`. It returns `undefined` if they cannot be compared. */
  test(values: unknown[]): boolean | undefined;
  /** Text that the JSON of each record which passes must have. */
  needle?: string;
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

const ORDERS: Record<string, (value: number | bigint, wanted: number | bigint) => boolean> = {
  ">": (value, wanted) => value > wanted,
  ">=": (value, wanted) => value >= wanted,
  "<": (value, wanted) => value < wanted,
  "<=": (value, wanted) => value <= wanted,
};

export function toNumber(value: unknown): number | bigint | undefined {
  if (typeof value === "number") return value;
  const text = isText(value) ? unmark(value) : "";
  if (/^-?\d{16,}$/.test(text)) return BigInt(text);
  return NUMBER.test(text) ? Number(text) : undefined;
}

/** A more severe level is the greater one. */
function toSeverity(name: unknown): number | undefined {
  const rank = isText(name) ? rankOf(name) : undefined;
  return rank === undefined ? undefined : levels.length - rank;
}

function createEquality(key: string, wanted: string): (value: unknown) => boolean {
  const number = toNumber(wanted);
  const severity = key === "level" ? toSeverity(wanted) : undefined;
  return (value) =>
    textOf(value) === wanted ||
    (typeof value === "number" && value === number) ||
    (severity !== undefined && toSeverity(value) === severity);
}

/** Compares values as numbers, levels or times, whichever `wanted` is. */
function createOrdering(key: string, operator: string, wanted: string): Condition["test"] {
  const read = [toNumber, key === "level" ? toSeverity : readTime].find(
    (each) => each(wanted) !== undefined,
  );
  if (!read)
    throw new Error(
      `expected a number, a level or a time such as 2026-01-02T14:30Z after ${operator}`,
    );
  const limit = read(wanted)!;
  return (values) => {
    const known = values.map((value) => read(value)).filter((value) => value !== undefined);
    return values.length && !known.length
      ? undefined
      : known.some((value) => ORDERS[operator]!(value, limit));
  };
}

function findNeedle(key: string, wanted: string): string | undefined {
  // Reading a line may rename or rewrite these values, and numbers have many spellings.
  if (/^(level|time|caller|err)\b/.test(key) || /^[[{]/.test(wanted)) return undefined;
  return NUMBER.test(wanted) && !/^[1-9]\d*$/.test(wanted) ? undefined : wanted;
}

function createCondition(text: string): Condition {
  const [, key, operator, wanted = ""] = /^(.*?)(!=|>=|<=|[=<>~])(.*)$/s.exec(text) ?? [];
  const isMistyped =
    /!$/.test(key ?? "") || (operator === "=" && /^[=<>]\s*-?[\d.]+$/.test(wanted));
  if (!key?.trim() || isMistyped)
    throw new Error("expected a key, one of = != > >= < <= ~, and a value");
  const typed = { text, key, operator: operator!, wanted };
  if (operator === "~") {
    const pattern = new RegExp(wanted);
    return { ...typed, test: (values) => values.some((value) => pattern.test(textOf(value))) };
  }
  if (operator! in ORDERS)
    return {
      ...typed,
      key: key.trim(),
      test: createOrdering(key.trim(), operator!, wanted.trim()),
    };
  const isEqual = createEquality(key, wanted);
  return operator === "="
    ? { ...typed, test: (values) => values.some(isEqual), needle: findNeedle(key, wanted) }
    : { ...typed, test: (values) => !values.some(isEqual) };
}

export function readCondition(flag: string, text: string): Condition {
  try {
    return createCondition(text);
  } catch (cause) {
    throw new Error(`Invalid ${flag} ${JSON.stringify(text)}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
