import { isError, isObject, setMember, toError } from "../../common/kinds.ts";
import type { Unchecked } from "../../common/options.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import { mergeFields, readProperty, UNREADABLE } from "../../logger/fields.ts";
import { shared } from "../../logger/shared.ts";
import type { Fields } from "../../logger/types.ts";
import { resolveDeferred } from "./deferred.ts";

/** By top-level field, what to log in place of its value. */
export type Serializers = Record<string, ((value: Unchecked) => unknown) | undefined>;

/** On a serialized error: the message that the error had, where that is still to be the record's. */
export const OWN_MESSAGE: unique symbol = Symbol.for("emitlog.ownMessage");

/** What a serializer has made of `error`, as an error again. */
function restoreError(serialized: unknown, error: Error, keepsMessage?: boolean): Error {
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
  const isLeftOut = keepsMessage && !(isObject(serialized) && typeof data.message === "string");
  return isExtended || isLeftOut
    ? Object.defineProperty(restored, OWN_MESSAGE, { value: message })
    : restored;
}

export function serializeField(
  serializers: Serializers,
  key: string,
  given: unknown,
  keepsMessage?: boolean,
): unknown {
  const value = resolveDeferred(given);
  if (value === undefined || value === UNREADABLE) return value;
  let result: unknown;
  try {
    result = serializers[key]!(value);
  } catch {
    result = UNREADABLE;
  }
  return key === "err" && isError(value) && !isError(result)
    ? restoreError(result, value, keepsMessage)
    : result;
}

/**
 * A copy of `fields` after their serializers, or `fields` itself if none applies. The keys of `done` are passed over.
 * With `keepsMessage`, as in pino, a lone error lends the record its message even if its serializer leaves that out.
 */
export function serializeFields(
  serializers: Serializers | undefined,
  fields: Fields,
  done?: object,
  keepsMessage?: boolean,
): Fields {
  let copy: Fields | undefined;
  for (const key in serializers) {
    try {
      if (!serializers[key] || !hasOwn(fields, key) || (done && key in done)) continue;
    } catch {
      return { fields: UNREADABLE };
    }
    copy ??= mergeFields(undefined, fields);
    if (hasOwn(copy, key))
      setMember(copy, key, serializeField(serializers, key, copy[key], keepsMessage));
  }
  return copy ?? fields;
}

// Which fields a pino child has serialized already. The nearest serializer alone runs, so the writer's leaves those be.

/** An object that has the keys of `fields` that are serialized. */
export const serializedKeysOf = (fields: Fields): object | undefined =>
  shared.serializedKeys?.get(fields);

export function markSerialized(fields: Fields, keys: object): void {
  (shared.serializedKeys ??= new WeakMap()).set(fields, keys);
}

/** Gives `merged` the marks of the two objects that it was made of, of which `own` wins. */
export function inheritSerialized(merged: Fields, inherited: Fields, own: Fields): Fields {
  const before = serializedKeysOf(inherited);
  const now = serializedKeysOf(own);
  if (!before && !now) return merged;
  const isSerialized = (key: string): boolean => key in ((key in own ? now : before) ?? {});
  markSerialized(
    merged,
    Object.fromEntries(
      Object.keys(merged)
        .filter(isSerialized)
        .map((key) => [key, true]),
    ),
  );
  return merged;
}
