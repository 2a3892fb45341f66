// Finds `name: value` within a text: a member of JSON or of an inspected object, or a header.
/* eslint-disable no-control-regex -- `util.inspect` may print colours */
import { readHeaderValue } from "./headers.ts";
import {
  countBackslashes,
  matchAt,
  readContainer,
  readScalar,
  readString,
  skipGap,
} from "./literals.ts";
import type { Search } from "./search.ts";
import type { Place } from "./spans.ts";

const AFTER_COLOR = /(?:\x1b|\\\w{3,5})\[\d\d?m$/;
const AFTER_MEMBER = /[{,](?:\s|\\+[nrt]|(?:\x1b|\\\w{3,5})\[\d\d?m)*$/;
const SPACES = /(?:[ \t]|\x1b\[\d\d?m){0,9}/y;

/** A letter, a digit, `_` or `-`. */
export const isNameCode = (code: number): boolean =>
  ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) ||
  (code >= 0x30 && code <= 0x39) ||
  code === 0x5f ||
  code === 0x2d;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Whether what starts at `from` is a member of an object, as `util.inspect` prints one. */
const isInObject = (search: Search, from: number): boolean =>
  search.hasBraceBefore(from) && AFTER_MEMBER.test(search.text.slice(Math.max(from - 96, 0), from));

/** The value of a name in double quotes. */
function readJsonValue(text: string, after: number, quote: string): Place | undefined {
  const start = skipGap(text, after);
  return (
    readString(text, start) ?? readContainer(text, start, quote) ?? readScalar(text, start, quote)
  );
}

/** The value of any other `name`, which starts at `from`. `after` is past its colon. */
function readValue(search: Search, name: string, from: number, after: number): Place | undefined {
  const { text } = search;
  if (isInObject(search, from)) {
    const start = skipGap(text, after);
    const isWhole = (end: number): boolean => ",}".includes(text.charAt(skipGap(text, end)));
    const nothing = matchAt(/null|undefined/y, text, start);
    if (nothing && isWhole(start + nothing.length)) return undefined;
    const string = readString(text, start);
    if (string) return string;
    const other = readScalar(text, start, "'") ?? readContainer(text, start, "'");
    if (other && isWhole(other.end)) return other;
    search.charge(other);
  }
  const start = after + matchAt(SPACES, text, after).length;
  // With no space, a quote may as well close the string that the name stands in.
  const string = start > after ? readString(text, start) : undefined;
  if (string) return string;
  if (matchAt(/\[\s*'/y, text, start)) return readContainer(text, start, "'");
  return readHeaderValue(text, name, from, start);
}

function startOfWord(text: string, end: number): number {
  let from = end;
  while (from && end - from < 64 && isNameCode(text.charCodeAt(from - 1))) from--;
  // In JSON, the word may follow the escape of a line break.
  return text[from - 1] === "\\" && "nrt".includes(text[from]!) ? from + 1 : from;
}

function findQuoted(search: Search, close: number, after: number): void {
  const { text } = search;
  const escapes = countBackslashes(text, close);
  const open = close ? text.lastIndexOf(text[close]!, close - 1) : -1;
  if (open < 0 || escapes > 15) return;
  const name = text.slice(open + 1, close - escapes);
  if (text[close] === '"') {
    if (search.isSecret(name))
      search.add(name, readJsonValue(text, after, text.slice(close - escapes, close + 1)));
    return;
  }
  // The quote before it may be an apostrophe, so its last word counts too.
  const word = text.slice(startOfWord(text, close - escapes), close - escapes);
  search.addForAny([name, word], () => readValue(search, word, open - escapes, after));
}

/** Looks at the `:` or the `=>` that starts at `at` and ends before `after`. */
export function findMember(search: Search, at: number, after: number): void {
  const { text } = search;
  let end = at;
  while (text.charCodeAt(end - 1) <= 0x20) end--;
  const isApart = end < at || text[at] === "=";
  if (text[end - 1] === "m" && isDigit(text.charCodeAt(end - 2)))
    end -= AFTER_COLOR.exec(text.slice(Math.max(end - 12, 0), end))?.[0].length ?? 0;
  if (text[end - 1] === '"' || text[end - 1] === "'") return findQuoted(search, end - 1, after);
  if (isApart) return;
  const from = startOfWord(text, end);
  // A number is no name.
  if (isDigit(text.charCodeAt(from)) && isDigit(text.charCodeAt(end - 1))) return;
  const name = text.slice(from, end);
  if (name && search.isSecret(name)) search.add(name, readValue(search, name, from, after));
}
