// Where a value ends, as JSON or `util.inspect` spells it. The text may itself be escaped, as in JSON within JSON.
/* eslint-disable no-control-regex -- `util.inspect` may print colours */
import { lastOf } from "../../logger/built-ins.ts";
import type { Place } from "./spans.ts";

/** What a sticky `pattern` matches at `at`, which is empty if it does not. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : "";
}

/** What may stand between two tokens: space and colours, which may be escaped. */
const GAP = /(?:\s|\\{1,16}[nrt]|(?:\x1b|\\\w{3,5})\[\d\d?m){0,999}/y;
/** A quote, with the backslashes that it has gathered. */
const QUOTE = /\\{0,15}["'`]/y;
/** A bracket, and what may stand before it: `<ref *1>`, `Map(2)`, `Keys [Map]`, `[Object: null prototype]`. */
const CONTAINER_START =
  /(?:<ref \*\d+>\S{0,16}\s+)?(?:[\w$]+(?:\(\d+\))? )?(?:\[[^\]\n]{1,64}\] (?=[{[]))?[{[]/y;
/** What bears on a container's end. A colour has a bracket that opens nothing. */
const TOKEN = /(?:\x1b|\\\w{3,5})\[\d\d?m|\\{0,15}["'`]|[{}[\]]/g;
/** A number, a date, a boolean or bytes. */
const SCALAR = /-?\d[\w.:+-]*|true|false|<Buffer[\w .]*>?/y;

export const skipGap = (text: string, at: number): number => at + matchAt(GAP, text, at).length;

export function countBackslashes(text: string, before: number): number {
  let count = 0;
  while (text[before - count - 1] === "\\") count++;
  return count;
}

/** What follows a string, and so shows that the quote before it was the closing one. */
const AFTER_STRING = /[\s,:}\])\x1b]|\\+[nu]|$/y;

/** A string that is never closed ends with its line. */
function endOfString(text: string, start: number, quote: string): number {
  const mark = lastOf(quote)!;
  const from = start + quote.length;
  for (let at = text.indexOf(mark, from); at >= 0; at = text.indexOf(mark, at + 1)) {
    const escapes = countBackslashes(text, at);
    if (escapes % (2 * quote.length) !== quote.length - 1) continue;
    // Within a string that has other quotes, the backslash of an escaped quote is doubled too.
    AFTER_STRING.lastIndex = at + 1;
    if (escapes < quote.length || AFTER_STRING.test(text)) return at + 1;
  }
  const lineEnd = text.indexOf("\n", from);
  return lineEnd < 0 ? text.length : lineEnd;
}

function endOfContainer(text: string, at: number): number {
  for (let depth = 0; ;) {
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(text) ?? [];
    if (!token) return text.length;
    at = TOKEN.lastIndex;
    if (token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]") depth--;
    // After more backslashes than any quote has, the search for a closing one would fail each time.
    else if (!token.endsWith("m") && text[at - token.length - 1] !== "\\")
      at = endOfString(text, at - token.length, token);
    if (!depth) return at;
  }
}

const quoted = (start: number, end: number, value: string, quote: string): Place => ({
  start,
  end,
  value,
  syntax: "literal",
  wrap: (shown) => quote + shown + quote,
});

/** The string that starts at `start`, if one does. `util.inspect` prints one of several lines as a sum. */
export function readString(text: string, start: number): Place | undefined {
  const firstQuote = matchAt(QUOTE, text, start);
  if (!firstQuote) return undefined;
  let value = "";
  let end = start;
  for (let at = start, quote = firstQuote; quote;) {
    end = endOfString(text, at, quote);
    value += text.slice(at + quote.length, text.endsWith(quote, end) ? end - quote.length : end);
    const plus = skipGap(text, end);
    if (text[plus] !== "+") break;
    at = skipGap(text, plus + 1);
    quote = matchAt(QUOTE, text, at);
  }
  return quoted(start, end, value, firstQuote);
}

/** The object or the array that starts at `start`, if one does. What is shown for it stands in `quote`. */
export function readContainer(text: string, start: number, quote: string): Place | undefined {
  const opening = matchAt(CONTAINER_START, text, start);
  if (!opening) return undefined;
  const end = endOfContainer(text, start + opening.length - 1);
  return quoted(start, end, text.slice(start, end), quote);
}

/** The same for a value that is neither a string nor a container. */
export function readScalar(text: string, start: number, quote: string): Place | undefined {
  const value = matchAt(SCALAR, text, start);
  return value ? quoted(start, start + value.length, value, quote) : undefined;
}
