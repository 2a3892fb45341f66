// Which fields a pino child has serialized already. The nearest serializer alone runs, so the writer's leaves those be.
import { shared } from "../../logger/shared.ts";
import type { Fields } from "../../logger/types.ts";

/** An object that has the keys of `fields` that are serialized. */
export const serializedKeysOf = (fields: Fields): object | undefined =>
  shared.serializedKeys?.get(fields);

export function markSerialized(fields: Fields, keys: object): void {
  (shared.serializedKeys ??= new WeakMap()).set(fields, keys);
}

/** Gives `merged` the marks of the two objects that it was made of, of which `own` wins. */
export function inheritSerialized(merged: Fields, inherited: Fields, own: Fields): Fields {
  const [before, now] = [serializedKeysOf(inherited), serializedKeysOf(own)];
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
