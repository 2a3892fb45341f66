import type { Bytes } from "./bytes.ts";
import { stringify } from "./escape.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;

/** Adds `text` as a JSON string. */
export function addString(out: Bytes, text: string): void {
  const { length } = text;
  const array = out.reserve(2 * length + 2);
  let at = out.length;
  array[at++] = QUOTE;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x20 && code < 0x7f) {
      if (code === QUOTE || code === BACKSLASH) array[at++] = BACKSLASH;
      array[at++] = code;
    } else if (code === 0x0a) {
      array[at++] = BACKSLASH;
      array[at++] = 0x6e;
    } else return out.addText(stringify(text));
  }
  array[at++] = QUOTE;
  out.length = at;
}

/** How many digits a whole number from 0 up has. */
export function countDigits(number: number): number {
  let count = 1;
  for (let bound = 10; bound <= number; bound *= 10) count++;
  return count;
}

/** Adds `number` as JSON. Small whole numbers are the commonest, and need no string. */
export function addNumber(out: Bytes, number: number): void {
  if ((number & 0x3fffffff) !== number)
    return out.addText(Number.isFinite(number) ? "" + number : "null");
  const array = out.reserve(10);
  let at = (out.length += countDigits(number));
  let rest = number | 0;
  do array[--at] = ZERO + (rest % 10);
  while ((rest = (rest / 10) | 0));
}

/** Adds `,"key":`. */
export function addKey(out: Bytes, key: string): void {
  out.addByte(0x2c);
  addString(out, key);
  out.addByte(0x3a);
}
