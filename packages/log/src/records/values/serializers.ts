import { hasOwn } from "../../logger/built-ins.ts";
import { mergeFields, readProperty, UNREADABLE } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import type { Unchecked } from "../../common/options.ts";
import { isObject } from "../../common/parse.ts";
import { resolveDeferred } from "./deferred.ts";
import { isError, setMember, toError } from "../../common/kinds.ts";

/** By top-level field, what to log in place of its value. */
export type Serializers = Record<string, ((value: Unchecked) => unknown) | undefined>;

/** On a serialized error: the message that the error had, if the serializer only added to it. */
export const OWN_MESSAGE: unique symbol = Symbol.for("emitlog.ownMessage");

/** What a serializer has made of `error`, as an error again. */
function restoreError(serialized: unknown, error: Error): Error {
  const data = mergeFields(
    { name: readProperty(error, "name") },
    isObject(serialized) ? serialized : { message: serialized },
  );
  const restored = toError(data);
  const message = readProperty(error, "message");
  // pino's serializer adds the messages of the causes.
  const isExtended =
    typeof message === "string" &&
    typeof data.message === "string" &&
    data.message.startsWith(message);
  return isExtended ? Object.defineProperty(restored, OWN_MESSAGE, { value: message }) : restored;
}

export function serializeField(serializers: Serializers, key: string, given: unknown): unknown {
  const value = resolveDeferred(given);
  if (value === undefined || value === UNREADABLE) return value;
  let result: unknown;
  try {
    result = serializers[key]!(value);
  } catch {
    result = UNREADABLE;
  }
  return key === "err" && isError(value) && !isError(result) ? restoreError(result, value) : result;
}

/** A copy of `fields` after their serializers, or `fields` itself if none applies. The keys of `done` are passed over. */
export function serializeFields(
  serializers: Serializers | undefined,
  fields: Fields,
  done?: object,
): Fields {
  let copy: Fields | undefined;
  for (const key in serializers) {
    try {
      if (!serializers[key] || !hasOwn(fields, key) || (done && key in done)) continue;
    } catch {
      return { fields: UNREADABLE };
    }
    copy ??= mergeFields(undefined, fields);
    if (hasOwn(copy, key)) setMember(copy, key, serializeField(serializers, key, copy[key]));
  }
  return copy ?? fields;
}
