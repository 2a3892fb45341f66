import { hasOwn } from "../logger/built-ins.ts";
import { isGranted } from "./environment.ts";

/** Environment variables, such as `process.env`. */
export type Env = Record<string, string | undefined>;

/** Makes sense of a setting. If it cannot, it says what it expects, and the default applies. */
export type Parser<Value> = (
  input: unknown,
  complain: (expected: string, isSecret?: boolean) => void,
) => Value | undefined;

/** Removes what `.env` files and shells leave around a value: spaces, a CR, quotes. */
const unwrap = (text: string): string =>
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

export const isFunction = (input: unknown): boolean => typeof input === "function";

export const isObject = (input: unknown): input is object =>
  typeof input === "object" && input !== null;

export const parseFunction: Parser<never> = /* @__PURE__ */ satisfying("a function", isFunction);

export const parseObject: Parser<never> = /* @__PURE__ */ satisfying(
  "an object",
  (input) => isObject(input) && !Array.isArray(input),
);

function describe(name: string, input: unknown, expected: string, isSecret?: boolean): string {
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
    throw new TypeError(describe(`${name} option`, input, ...complaint));
  });
}

/** A variable's unwrapped text: empty if it is unset, or if we may not read it. */
export function readText(env: Env, name: string): string {
  try {
    // Deno lets any program read these two.
    const isGuarded = env === globalThis.process?.env && !/^(NO|FORCE)_COLOR$/.test(name);
    if (isGuarded && !isGranted({ name: "env", variable: name })) return "";
    return unwrap(String(env[name] ?? ""));
  } catch {
    return "";
  }
}

/** `readVariable` for one writer. */
export type VariableReader = <Value>(names: string[], parse: Parser<Value>) => Value | undefined;

/** The value of the first of `names` that is set. A bad one gives a warning, and no value. */
export function readVariable<Value>(
  env: Env,
  names: string[],
  parse: Parser<Value>,
  warn: (message: string) => void,
): Value | undefined {
  for (const name of names) {
    const text = readText(env, name);
    if (text) return parse(text, (...complaint) => warn(describe(name, text, ...complaint)));
  }
}

export const createVariableReader =
  (env: Env, warn: (message: string) => void): VariableReader =>
  (names, parse) =>
    readVariable(env, names, parse, warn);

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
