import { isError } from "../record/kinds.ts";
import { Serializer, type SerializerSettings } from "./serializer.ts";

/** Serialized error data as an `Error`, whose properties stay enumerable. */
export const toError = (data: object): Error =>
  isError(data) ? data : (Object.setPrototypeOf({ ...data }, Error.prototype) as Error);

export const toJson = (value: unknown, settings: SerializerSettings): string =>
  new Serializer(settings).root(value) ?? "undefined";

/** `value` itself if there is nothing in it to redact, and otherwise a masked copy. */
export function redactValue(value: unknown, settings: SerializerSettings): unknown {
  if (!settings.redactor || Object(value) !== value) return value;
  const serializer = new Serializer(settings);
  const json = isError(value) ? serializer.error(value) : serializer.root(value);
  if (!serializer.isLossy) return value;
  const copy: unknown = json && JSON.parse(json);
  return isError(value) ? toError(copy as object) : copy;
}
