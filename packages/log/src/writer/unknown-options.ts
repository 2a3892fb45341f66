import { lastOf } from "../logger/built-ins.ts";

/** The names of `WriterOptions`. */
const COMMON =
  "level defaultLevel debug replace defaultNamespace time formatters fields serializers redact transform keys limits outputs history throttle format";
const OF_LINE_OUTPUT = ["level", "format", "destination", "buffer", "end", "rotate"];

function describeUnknown(options: object, known: string[], prefix: string): string[] {
  return Object.keys(options)
    .filter((name) => !known.includes(name))
    .map((name) => {
      // A known name within it counts for more than the letters around it: `redactKeys` means `redact`.
      const score = (other: string): number =>
        distance(name.toLowerCase(), other.toLowerCase()) /
        (name.toLowerCase().includes(other) ? 4 : 1);
      const nearest = known.reduce((best, other) => (score(other) < score(best) ? other : best));
      return `Unknown option ${JSON.stringify(prefix + name)} is ignored. Did you mean "${nearest}"?`;
    });
}

/** A warning for each option, of the writer or a line output, that is neither common nor among `own`. */
export const findUnknownOptions = (
  options: { outputs?: readonly unknown[] },
  own: string[],
): string[] => [
  ...describeUnknown(options, [...COMMON.split(" "), ...own], ""),
  ...(options.outputs ?? []).flatMap((item, index) =>
    typeof item === "function" || "write" in (item as object)
      ? []
      : describeUnknown(item as object, OF_LINE_OUTPUT, `outputs[${index}].`),
  ),
];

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
