// Turns the arguments of a winston call into those of one of ours.
import type { Fields } from "@emitlog/log";
import { isError, isObject, mergeFields, readProperty } from "@emitlog/log/internal";
import { hidesItems } from "@emitlog/log/internal/adapters";

const PLACEHOLDER = /%[scdjifoO%]/;
const LEVEL = Symbol.for("level");
const SPLAT = Symbol.for("splat");

/** Returns a format for `message`, and the values that its placeholders take. It removes those from `values`. */
function takeValues(message: string, values: unknown[]): unknown[] {
  const taken: unknown[] = [];
  const hasValues = values.length > 0;
  const format = message.replace(/%([scdjifoO%]?)/g, (text, type: string) => {
    if (type === "%" && hasValues) return text;
    if (!type || type === "%" || !values.length) return text.replaceAll("%", "%%");
    const value = values.shift();
    // A style is for a browser's console.
    if (type === "c") return "";
    taken.push(value);
    return text;
  });
  return [format, ...taken];
}

/** The call's tokens and fields as one list. winston overwrites the fields `level` and `message`. */
function finish(tokens: unknown[], fields: Fields, error: unknown): unknown[] {
  delete fields.level;
  delete fields.message;
  if (Object.keys(fields).length) tokens.push(fields);
  return error ? [...tokens, error] : tokens;
}

/**
 * The values for the placeholders in `info.message`. If `info` comes from a winston logger, they are
 * already filled in.
 */
function findSplat(info: Fields): unknown[] | undefined {
  const splat = readProperty(info, SPLAT) ?? info.splat;
  if (!Array.isArray(splat) || !splat.length || LEVEL in info) return undefined;
  return hidesItems("splat", splat) ? undefined : splat;
}

/** The tokens of a call with one argument. As in winston, `defaultMeta` then wins over the object's own fields. */
export function fromInfo(info: unknown, defaultMeta: object | undefined): unknown[] {
  const own = isObject(info) && !isError(info) ? mergeFields(undefined, info) : { message: info };
  const { message } = own;
  const fields = defaultMeta ? mergeFields(own, defaultMeta) : own;
  if (isError(message)) return finish([], fields, message);
  const splat = findSplat(own);
  if (splat && typeof message === "string" && PLACEHOLDER.test(message)) {
    // The field would show the values again, without the text by which the rules know a secret.
    if (splat === fields.splat) delete fields.splat;
    return fromMessage(message, [...splat], fields);
  }
  const isLeftOut = message === undefined && isObject(info);
  return finish(
    typeof message === "string" ? takeValues(message, []) : isLeftOut ? [] : ["%s", message],
    fields,
    undefined,
  );
}

/** The tokens of a call that has more arguments after its message. */
export function fromMessage(
  message: unknown,
  values: unknown[],
  defaultMeta: object | undefined,
): unknown[] {
  const isFormat = typeof message === "string" && PLACEHOLDER.test(message);
  const tokens = typeof message === "string" ? takeValues(message, values) : ["%s", message];
  let fields = mergeFields(undefined, defaultMeta ?? {});
  let error = undefined as unknown;
  values.forEach((value, index) => {
    if (isError(value) && !error) error = value;
    else if (isObject(value) && !isError(value)) fields = mergeFields(fields, value);
    else if (value != null) return append(tokens, value);
    const added = !index && !isFormat && isObject(value) && readProperty(value, "message");
    if (added) append(tokens, added);
  });
  // An error with nothing but fields beside it lends the record its message.
  const isLoneError = isError(message) && tokens.length === 2 && !error;
  return isLoneError ? finish([], fields, message) : finish(tokens, fields, error);
}

function append(tokens: unknown[], value: unknown): void {
  tokens[0] += " %s";
  tokens.push(value);
}
