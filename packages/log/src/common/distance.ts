import { lastOf } from "../logger/built-ins.ts";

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
