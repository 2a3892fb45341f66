// Headers that a program holds with their names as data, where no walk meets them as keys.
import { readProperty } from "../../logger/fields.ts";
import { maskMember, Moved, NO_PATHS, pathsBelow, type Rules } from "./rules.ts";

/** Node.js takes no more than 2,000 headers. */
const MAX_ITEMS = 4000;

/** Tells a header's name from an ordinary word, so that prose and lists of words stay as they are. */
export const isHeaderName = (name: unknown): name is string =>
  typeof name === "string" &&
  name.length < 64 &&
  /^(authorization|cookie|[a-z]+(-[a-z]+)+)$/i.test(name);

/** `holder`, or a copy with secret values masked. It may be `rawHeaders`, a pair, or `{ name, value }`. */
export function maskHeaders(holder: object, rules: Rules): object {
  let copy: object | undefined;
  function mask(name: unknown, at: string | number): void {
    if (!isHeaderName(name) || pathsBelow(rules, NO_PATHS, name)) return;
    const shown = new Moved(maskMember(rules, NO_PATHS, name, readProperty(holder, at)), NO_PATHS);
    copy = Object.assign(copy ?? (Array.isArray(holder) ? [...holder] : { ...holder }), {
      [at]: shown,
    });
  }
  if (!Array.isArray(holder)) {
    if ("value" in holder)
      mask(readProperty(holder, "name") ?? readProperty(holder, "key"), "value");
  } else if (holder.length % 2 === 0 && holder.length <= MAX_ITEMS)
    for (let at = 1; at < holder.length; at += 2) mask(readProperty(holder, at - 1), at);
  return copy ?? holder;
}
