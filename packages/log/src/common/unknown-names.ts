// Names an option that is not known, and the one that may be meant.
import { hasOwn, lastOf } from "../logger/built-ins.ts";

/** The options that `Options` has beyond those of `Common`. The compiler keeps such a table complete. */
export type OptionNames<Options, Common = object> = Record<
  Exclude<keyof Options, keyof Common>,
  true
>;

/** A known name within `name` counts for more than the letters around it: `redactKeys` means `redact`. */
function findNearest(name: string, known: string[]): string {
  const score = (other: string): number =>
    distance(name.toLowerCase(), other.toLowerCase()) /
    (name.toLowerCase().includes(other) ? 4 : 1);
  return known.reduce((best, other) => (score(other) < score(best) ? other : best));
}

export function warnOfUnknownNames(
  given: object,
  known: object,
  warn: (message: string) => void,
  prefix = "",
): void {
  for (const name of Object.keys(given)) {
    if (hasOwn(known, name)) continue;
    const nearest = findNearest(name, Object.keys(known));
    warn(`Unknown option ${JSON.stringify(prefix + name)} is ignored. Did you mean "${nearest}"?`);
  }
}

/** How many characters have to be added, removed or replaced to turn one name into the other. */
export function distance(first: string, second: string): number {
  let row = [...Array(second.length + 1).keys()];
  for (const char of first) {
    const next = [row[0]! + 1];
    for (let index = 0; index < second.length; index++)
      next.push(
        Math.min(
          next[index]! + 1,
          row[index + 1]! + 1,
          row[index]! + Number(char !== second[index]),
        ),
      );
    row = next;
  }
  return lastOf(row)!;
}
