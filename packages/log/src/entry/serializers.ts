import { mergeFields, UNREADABLE } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import { mapValues } from "../message/message.ts";
import { resolveDeferred } from "../values/deferred.ts";
import { isError, isPlainObject, setMember, toError } from "../values/kinds.ts";
import { type Entry, messageOf } from "./entry.ts";
import { applyToJson } from "./structure.ts";

type Serializers = NonNullable<Entry["settings"]["serializers"]>;

function serialize(serializers: Serializers, key: string, given: unknown): unknown {
  const value = resolveDeferred(given);
  let result: unknown;
  try {
    result = value === undefined || value === UNREADABLE ? value : serializers[key]!(value);
  } catch {
    result = UNREADABLE;
  }
  // The record's error stays one.
  if (key !== "err" || !isError(value) || isError(result)) return result;
  return toError(isPlainObject(result) ? result : { message: result });
}

/** `fields` itself if no serializer is for it. */
function serializeFields<Given extends Fields | undefined>(
  serializers: Serializers,
  fields: Given,
): Given | Fields {
  if (!fields) return fields;
  let copy: Fields | undefined;
  for (const key in serializers) {
    try {
      if (!Object.hasOwn(fields, key)) continue;
    } catch {
      return { fields: UNREADABLE };
    }
    copy ??= mergeFields(undefined, fields);
    if (Object.hasOwn(copy, key)) setMember(copy, key, serialize(serializers, key, copy[key]));
  }
  return copy ?? fields;
}

/** Applies the `serializers` option to the top-level fields and the errors of `entry`. */
export function applySerializers(entry: Entry): void {
  const { serializers } = entry.settings;
  if (!serializers) return;
  const ofError = (value: unknown): unknown =>
    serializers.err && isError(value) ? serialize(serializers, "err", value) : value;
  const message = messageOf(entry);
  message.pieces = mapValues(message.pieces, ofError);
  message.rest = message.rest.map((value) => {
    if (!isPlainObject(value)) return ofError(value);
    const fields = applyToJson(value);
    return isPlainObject(fields) ? serializeFields(serializers, fields) : fields;
  });
  entry.base = serializeFields(serializers, entry.base);
  entry.bound = serializeFields(serializers, entry.bound);
  const { context } = entry;
  const fields = serializeFields(serializers, context?.fields);
  if (fields !== context?.fields) entry.context = { fields: fields! };
}
