import { hasOwn } from "../../logger/built-ins.ts";
import { mergeFields, readProperty } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import type { Paths } from "../masking/redactor.ts";
import { REDACTED } from "../masking/urls.ts";
import { describeHttpError } from "./http.ts";
import { isPlainObject } from "../../common/kinds.ts";
import { hideQuotedInput } from "./quoted-input.ts";
import {
  forTwoPasses,
  hasOwnMasks,
  hasRules,
  maskMember,
  maskText,
  Moved,
  NO_PATHS,
  pathsBelow,
  type Rules,
} from "../masking/rules.ts";

/** What `read` gives, or nothing if it throws: the error's other properties still serve. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Own properties, and the enumerable ones that it inherits, apart from methods and a DOMException's constants. */
function listProperties(error: Error): string[] {
  const keys = Object.getOwnPropertyNames(error);
  for (const key in error) {
    if (hasOwn(error, key) || /^[A-Z_]+_ERR$/.test(key)) continue;
    if (typeof readProperty(error, key) !== "function") keys.push(key);
  }
  return keys;
}

/** A frame as V8 writes it, or as Firefox and Safari do: `pay@url:1:2`, `module code@url:1:2`, or `pay@` in `eval`. */
const FRAME = /^\s+at |^[^\s@]*( code)?@(\S+( line \d+ > \w+)*:\d+:\d+)?$/;

/** A stack repeats the error's name and `message`, so it may show no more of them than `fields` will. */
function maskHeadline(
  { name, message: shown }: Fields,
  stack: string,
  message: string,
  rules: Rules,
  paths: Paths,
): string {
  const shownName = maskMember(rules, paths, "name", name);
  const shownMessage = maskMember(rules, paths, "message", shown);
  if (shownMessage === REDACTED || !pathsBelow(rules, paths, "message")) {
    // The message may have changed since the stack was taken, so only the frames can be trusted.
    const frames = stack
      .replace(message, "")
      .split("\n")
      .filter((line) => FRAME.test(line));
    return [
      `${typeof shownName === "string" ? shownName : "Error"}: ${String(shownMessage)}`,
      ...frames,
    ].join("\n");
  }
  let masked = stack;
  if (shownMessage !== message && typeof shownMessage === "string" && message)
    masked = masked.split(message).join(shownMessage);
  if (shownName !== name && typeof name === "string" && masked.startsWith(name))
    masked = (shownName as string) + masked.slice(name.length);
  return masked;
}

function maskStack(fields: Fields, message: unknown, rules: Rules, paths: Paths): void {
  const { stack } = fields;
  if (typeof stack !== "string" || typeof message !== "string") return;
  const [first, second] = forTwoPasses(rules);
  const masked = maskHeadline(fields, stack, message, first, paths);
  // The walk would take the results of the rules' own masks for new secrets.
  fields.stack =
    masked !== stack && hasOwnMasks(rules) && pathsBelow(rules, paths, "stack")
      ? new Moved(maskText(second, masked), NO_PATHS, "masked")
      : masked;
}

/** An error's data, as an object whose own keys count. */
export function describeError(error: Error, rules: Rules, paths: Paths): Fields {
  const name = readProperty(error, "name");
  const type = attempt(() => error.constructor.name);
  const fields: Fields = {
    name,
    type: type && type !== name && type !== "Error" && type !== "Object" ? type : undefined,
    message: readProperty(error, "message"),
    stack: readProperty(error, "stack"),
  };
  const http = attempt(() => describeHttpError(error, rules, paths));
  if (http) fields.http = http.http;
  // HTTP clients give their errors a `toJSON` that leaves out the sockets hanging from them.
  const chosen = attempt(() => (error as { toJSON?(): unknown }).toJSON?.());
  const isChosen = isPlainObject(chosen);
  for (const key of isChosen ? ["cause", "errors"] : listProperties(error)) {
    if (key === "stack" || key === "message") continue;
    const value = readProperty(error, key);
    // Assigning that one would change the prototype.
    if (key === "__proto__") fields.___proto__ = new Moved(value, pathsBelow(rules, paths, key));
    else fields[key] = value;
  }
  // VError and its kin have a method.
  const cause = fields.cause ?? attempt(() => error.cause);
  const isMethod = typeof cause === "function" && !cause.length && !Object.keys(cause).length;
  if (cause) fields.cause = isMethod ? attempt(() => cause.call(error)) : cause;

  const all = isChosen ? mergeFields(fields, chosen) : fields;
  const { message } = all;
  const hidden = hideQuotedInput(all, message, rules);
  if (hidden) Object.assign(all, hidden);
  if (hidden || hasRules(rules)) maskStack(all, message, rules, paths);
  return http ? mergeFields(all, http) : all;
}
