// Turns the arguments of a pino call into those of one of ours.
import type { Fields } from "@emitlog/log";
import { isError, isFunction, isPlainObject, mergeFields, sessionOf } from "@emitlog/log/internal";
import type { Unchecked } from "@emitlog/log/types";
import {
  createMask,
  inheritSerialized,
  markSerialized,
  serializeFields,
  type Serializers,
} from "@emitlog/log/internal/adapters";
import type { PinoChildOptions } from "./types.ts";

/** What a pino logger does to the arguments of its calls. Its children share it, unless they have options. */
export interface CallOptions {
  serializers?: Serializers;
  msgPrefix?: string;
  /** Applies the logger's own `redact` rules. */
  mask?: ReturnType<typeof createMask>;
}

/** A child's options: its parent's, and those that it was `given`. */
export function extendOptions(parent: CallOptions, given: PinoChildOptions): CallOptions {
  let { serializers, msgPrefix, mask } = parent;
  // A Fastify route's serializers are inherited properties.
  for (const key in given.serializers) {
    if (serializers?.[key] !== given.serializers[key])
      serializers = { ...serializers, [key]: given.serializers[key] };
  }
  if (given.msgPrefix) msgPrefix = (msgPrefix ?? "") + given.msgPrefix;
  if (given.redact) {
    const own = createMask(given.redact);
    mask = parent.mask ? (value) => own(parent.mask!(value)) : own;
  }
  return { serializers, msgPrefix, mask };
}

/** Applies the logger's serializers and rules to `fields`. If none applies, it returns `fields` itself. */
export function prepareFields(
  fields: Fields,
  { serializers, mask }: CallOptions,
  needsMark = true,
): Fields {
  const serialized = serializers ? serializeFields(serializers, fields, undefined, true) : fields;
  const masked = mask ? mask(serialized) : serialized;
  if (needsMark && serialized !== fields) markSerialized(masked, serializers!);
  return masked;
}

/** Marking a call's fields as serialized takes time, and only the writer's own serializers read the mark. */
const hasWriterSerializers = (): boolean => !!sessionOf()?.settings.serializers;

const hasSerializer = ({ serializers }: CallOptions, key: string): boolean =>
  !!(serializers?.[key] ?? sessionOf()?.settings.serializers?.[key]);

function describeRequest(request: Unchecked): Fields {
  const { id, method, originalUrl, url, query, params, headers, socket, ip } = request;
  const { remoteAddress = ip, remotePort } = socket;
  return {
    id: isFunction(id) ? id.call(request) : id,
    method,
    url: originalUrl ?? url,
    query,
    params,
    headers,
    remoteAddress,
    remotePort,
  };
}

const describeResponse = (response: Unchecked): Fields => ({
  statusCode: response.headersSent ? response.statusCode : null,
  headers: response.getHeaders?.(),
});

/** As in pino, an error, a request or a response as the first argument becomes the field `err`, `req` or `res`. */
function toFields(first: Fields, options: CallOptions): Fields {
  try {
    if (first instanceof Error) return { err: first };
    if (first.method && first.headers && first.socket)
      return { req: hasSerializer(options, "req") ? first : describeRequest(first) };
    if (typeof first.setHeader === "function")
      return { res: hasSerializer(options, "res") ? first : describeResponse(first) };
    if (isPlainObject(first) && first.toJSON === undefined) return first;
  } catch {
    // A getter has thrown. The copy below shows that member as unreadable.
  }
  return isError(first) ? { err: first } : mergeFields(undefined, first);
}

/** pino has fewer placeholders, and leaves out the values that none takes. An error is kept all the same. */
function translate(message: string, values: unknown[]): unknown[] {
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

export function toTokens(args: unknown[], options: CallOptions): unknown[] {
  const { msgPrefix = "", mask } = options;
  const first = args[0];
  const hasObject = typeof first === "object" || (first === undefined && args.length > 1);
  let fields =
    hasObject && first
      ? prepareFields(toFields(first as Fields, options), options, hasWriterSerializers())
      : undefined;
  let message = args[hasObject ? 1 : 0];
  if (fields && message === undefined && "msg" in fields) {
    const { msg, ...others } = mergeFields(undefined, fields);
    message = msg;
    fields = inheritSerialized(others, fields, {});
  }
  // pino treats the message as the field `msg`, so a rule for that name masks it.
  if (mask && message !== undefined && mask({ msg: true }).msg !== true)
    return ["%s", mask({ msg: message }).msg ?? "", fields ?? {}];

  const valuesStart = hasObject ? 2 : 1;
  if (typeof message === "string" && args.length <= valuesStart) {
    const text = msgPrefix ? msgPrefix + message : message;
    const format = text.includes("%") ? text.replaceAll("%", "%%") : text;
    return fields ? [format, fields] : [format];
  }
  const tokens =
    typeof message === "string"
      ? translate(msgPrefix + message, args.slice(valuesStart))
      : message === undefined
        ? []
        : ["%s%s", msgPrefix, message];
  const masked = mask ? tokens.map(mask) : tokens;
  return fields ? [...masked, fields] : masked;
}
