/** The size of `text` in UTF-8. */
export function byteLength(text: string): number {
  let bytes = text.length;
  if (!/[^\0-~]/.test(text)) return bytes;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** How many digits a whole number from 0 up has. */
export function countDigits(number: number): number {
  let count = 1;
  for (let bound = 10; bound <= number; bound *= 10) count++;
  return count;
}

/** Shows where a value was cut. */
export const CUT = "[Truncated]";

/** The longest start of `text`, marked as cut, whose `sizeOf` is at most `bytes`. */
export function cutToFit(text: string, bytes: number, sizeOf: (text: string) => number): string {
  for (let length = Math.min(text.length, bytes); ;) {
    const cut = text.slice(0, Math.max(length, 0)).replace(/[\ud800-\udbff]$/, "") + CUT;
    const size = sizeOf(cut);
    if (size <= bytes || length <= 0) return cut;
    length = Math.floor((length * bytes) / size) - 1;
  }
}

/** `line`, cut so that it and its line ending take at most `bytes`. */
export function limitLine(line: string, bytes: number): string {
  if (line.length * 3 < bytes || (line.length < bytes && byteLength(line) < bytes)) return line;
  return cutToFit(line, bytes - 1, byteLength);
}

/** `text` in memory of its own. An engine's slice of a string keeps all of that string alive. */
export const detach = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1));

/** `text` detached as a property's name. A map finds such a key with no comparing of characters. */
export const toCacheKey = (text: string): string => Object.keys({ [text]: 0 })[0]!;
