// Headers that a program holds with their names as data, where no walk meets them as keys.
import { readProperty } from "../../logger/fields.ts";

/** Node.js takes no more than 2,000 headers. */
const MAX_ITEMS = 4000;

/** Tells a header's name from an ordinary word, so that prose and lists of words stay as they are. */
export const isHeaderName = (name: unknown): name is string =>
  typeof name === "string" &&
  name.length < 64 &&
  /^(authorization|cookie|[a-z]+(-[a-z]+)+)$/i.test(name);

/** A header's name, and the key or the index of its value. */
export type HeaderPlace = [name: string, at: string | number];

/** Where `holder` has the values of secret headers. It may be `rawHeaders`, a pair, or `{ name, value }`. */
export function findHeaders(
  holder: object,
  isSecret: (name: string) => boolean,
): HeaderPlace[] | undefined {
  let places: HeaderPlace[] | undefined;
  function check(name: unknown, at: string | number): void {
    if (isHeaderName(name) && isSecret(name)) (places ??= []).push([name, at]);
  }
  if (!Array.isArray(holder)) {
    if ("value" in holder)
      check(readProperty(holder, "name") ?? readProperty(holder, "key"), "value");
  } else if (holder.length % 2 === 0 && holder.length <= MAX_ITEMS)
    for (let at = 1; at < holder.length; at += 2) check(readProperty(holder, at - 1), at);
  return places;
}
