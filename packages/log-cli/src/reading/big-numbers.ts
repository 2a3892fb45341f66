// A whole number that is too big for a double travels as a marked string, and loses the mark at the end.

// The mark is random, so that no log can pass a string off as a number.
const MARK = `big${Math.random().toString(36).slice(2)}:`;
const MARKED = new RegExp(`(["']?)${MARK}(-?\\d+)\\1`, "g");

export const isBig = (token: string): boolean =>
  /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));

export const mark = (digits: string): string => MARK + digits;

export const unmark = (text: string): string =>
  text.includes(MARK) ? text.replace(MARKED, "$2") : text;
