import { isError, isPlainObject } from "../../common/kinds.ts";
import { messageOf, type RawEntry } from "../../records/entry.ts";
import { mapValues } from "../../records/messages/message.ts";
import { applyToJson } from "../../records/structure.ts";
import {
  serializedKeysOf,
  serializeField,
  serializeFields,
} from "../../records/values/serializers.ts";

/** Applies the `serializers` option to the top-level fields and the errors of `entry`. */
export function applySerializers(entry: RawEntry): RawEntry {
  const { serializers } = entry.settings;
  if (!serializers) return entry;
  const ofError = (value: unknown): unknown =>
    serializers.err && isError(value) ? serializeField(serializers, "err", value) : value;
  const message = messageOf(entry);
  message.pieces = mapValues(message.pieces, ofError);
  message.rest = message.rest.map((value) => {
    if (!isPlainObject(value)) return ofError(value);
    const fields = applyToJson(value);
    return isPlainObject(fields)
      ? serializeFields(serializers, fields, serializedKeysOf(fields))
      : fields;
  });
  entry.base &&= serializeFields(serializers, entry.base);
  entry.bound &&= serializeFields(serializers, entry.bound, serializedKeysOf(entry.bound));
  entry.contextFields &&= serializeFields(serializers, entry.contextFields);
  return entry;
}
