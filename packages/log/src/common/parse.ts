import { hasOwn } from "../logger/built-ins.ts";
import { isFunction, isObject } from "./kinds.ts";

/** Makes sense of a setting. If it cannot, it says what it expects, and the default applies. */
export type Parser<Value> = (
  input: unknown,
  complain: (expected: string, isSecret?: boolean) => void,
) => Value | undefined;

/** Removes what `.env` files and shells leave around a value: spaces, a CR, quotes. */
export const unwrap = (text: string): string =>
  text
    .trim()
    .replace(/^(["'`])(.*)\1$/s, "$2")
    .trim();

export const validValues = (choices: object): string => Object.keys(choices).join(", ");

export function choose<Value>(choices: Record<string, Value>, input: unknown): Value | undefined {
  const name = unwrap(String(input)).toLowerCase();
  return hasOwn(choices, name) ? choices[name] : undefined;
}

export const oneOf =
  <Value>(choices: Record<string, Value>): Parser<Value> =>
  (input, complain) => {
    const value = choose(choices, input);
    if (value === undefined) complain(`one of ${validValues(choices)}`);
    return value;
  };

/** Takes as it is whatever passes `isValid`. */
export const satisfying =
  <Value>(expected: string, isValid: (input: never) => unknown): Parser<Value> =>
  (input, complain) =>
    isValid(input as never) ? (input as Value) : void complain(expected);

export const wholeNumber =
  (least: number): Parser<number> =>
  (input, complain) => {
    const number = typeof input === "string" ? Number(input.replace(/^inf.*/i, "Infinity")) : input;
    if (typeof number === "number" && number >= least && Math.floor(number) === number)
      return number;
    complain(`a whole number from ${least} up`);
  };

export const flags: Record<string, boolean> = {
  1: true,
  true: true,
  yes: true,
  on: true,
  enabled: true,
  0: false,
  false: false,
  no: false,
  off: false,
  disabled: false,
};

export const parseFlag: Parser<boolean> = /* @__PURE__ */ oneOf(flags);

export const parseFunction: Parser<never> = /* @__PURE__ */ satisfying("a function", isFunction);

export const parseObject: Parser<never> = /* @__PURE__ */ satisfying(
  "an object",
  (input) => isObject(input) && !Array.isArray(input),
);

export function describeInvalid(
  name: string,
  input: unknown,
  expected: string,
  isSecret?: boolean,
): string {
  const shown =
    isSecret || isObject(input) || isFunction(input)
      ? "value"
      : typeof input === "string"
        ? JSON.stringify(input)
        : String(input);
  return `Invalid ${name} ${shown}: expected ${expected}`;
}

/** An option's value, or `undefined` if it is not given. A bad one is a `TypeError`. */
export function readOption<Value>(
  name: string,
  input: unknown,
  parse: Parser<Value>,
): Value | undefined {
  if (input == null) return undefined;
  return parse(typeof input === "string" ? unwrap(input) : input, (...complaint) => {
    throw new TypeError(describeInvalid(`${name} option`, input, ...complaint));
  });
}

/** An object whose every key and value pass `isValid`. */
export const objectOf = <Value>(
  expected: string,
  isValid: (key: string, value: unknown) => unknown,
): Parser<Value> =>
  satisfying(
    expected,
    (input: unknown) =>
      isObject(input) && Object.entries(input).every(([key, value]) => isValid(key, value)),
  );
