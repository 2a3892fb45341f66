// A pino call's arguments as ours.
import type { Fields } from "@emitlog/log";
import { isError, mergeFields } from "@emitlog/log/internal";
import { serializeFields, type Serializers } from "@emitlog/log/internal/adapters";

/** A copy of `object`'s own fields, after their serializers. */
export const serialize = (object: object, serializers: Serializers | undefined): Fields =>
  serializeFields(serializers, mergeFields(undefined, object));

/** An error, a request or a response that comes first is the field of that name. */
function toFields(first: Fields): object {
  if (isError(first)) return { err: first };
  try {
    if (first.method && first.headers && first.socket) return { req: first };
    return typeof first.setHeader === "function" ? { res: first } : first;
  } catch {
    return first;
  }
}

/** pino has fewer placeholders, and leaves out the values that none takes. An error is kept all the same. */
function translate(message: string, values: unknown[]): unknown[] {
  if (!values.length && !message.includes("%")) return [message];
  let taken = 0;
  const format = message.replace(/%([%sdfijoO]?)/g, (_, type: string) => {
    if (type === "%" && values.length) return "%%";
    if (!type || type === "%" || taken === values.length) return `%%${type === "%" ? "%%" : type}`;
    const value = values[taken++];
    if (!"joO".includes(type)) return `%${type}`;
    return typeof value === "string" ? "'%s'" : "%j";
  });
  return [format, ...values.filter((value, index) => index < taken || isError(value))];
}

export function toTokens(
  args: unknown[],
  serializers: Serializers | undefined,
  prefix: string,
): unknown[] {
  const [first] = args;
  const hasObject = typeof first === "object" || (first === undefined && args.length > 1);
  let fields = hasObject && first ? serialize(toFields(first as Fields), serializers) : undefined;
  let message = args[hasObject ? 1 : 0];
  if (fields && message === undefined && "msg" in fields) ({ msg: message, ...fields } = fields);

  const tokens =
    typeof message === "string"
      ? translate(prefix + message, args.slice(hasObject ? 2 : 1))
      : message === undefined
        ? []
        : ["%s%s", prefix, message];
  if (fields) tokens.push(fields);
  return tokens;
}
