// Finds keys inside strings that are JSON, a form or a query. No character is read more than a few times.
import { lastOf } from "../../logger/built-ins.ts";
import { decodePercents } from "../../common/escape.ts";
import { REDACTED, URL_PASSWORD, URL_USER } from "./urls.ts";

type IsSecret = (key: string) => boolean;

/** Where a value lies, and what to put there. */
type Mask = [start: number, end: number, replacement: string];

const MAY_HOLD_SECRET = /[=:]|Basic /;
const BASIC_CREDENTIALS =
  /\b(Basic )(?:[A-Za-z\d+/]{4}){1,999}(?:[A-Za-z\d+/]{2,3}=+)?(?![^\s"'\\])/g;
const FORM_KEY_CHARACTER = /[\w.%[\]+-]/;
/** `'` and `;` may be part of a value, so they end it only where they look like punctuation. */
const FORM_VALUE = /(?:[^\s&#"\\<>;']+|;(?!\s|$|[\w ]{1,32}=)|'(?![\s,;)\]}]|$)){0,999}/y;
const MULTIPART_VALUE =
  /("(?:; filename="[^"\r\n]*")?\r\n(?:[\w-]+: [^\r\n]*\r\n){0,9}\r\n)[^]*?(?=\r\n--|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): string[] | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function countBackslashes(text: string, before: number): number {
  let count = 0;
  while (text[before - count - 1] === "\\") count++;
  return count;
}

/** `quote` is `"`, with the backslashes that it has gathered as JSON within JSON. An open string ends with its line. */
function endOfString(text: string, start: number, quote: string): number {
  for (let at = start + quote.length; at < text.length; at++) {
    if (text[at] === "\n") return at;
    if (
      text[at] === lastOf(quote) &&
      countBackslashes(text, at) % (2 * quote.length) === quote.length - 1
    )
      return at + 1;
  }
  return text.length;
}

function endOfContainer(text: string, at: number, quote: string): number {
  for (let depth = 0; at < text.length;) {
    if (text.startsWith(quote, at)) at = endOfString(text, at, quote);
    else if ("{[".includes(text[at++]!)) depth++;
    else if ("}]".includes(text[at - 1]!) && !--depth) break;
  }
  return at;
}

/** `close` is the quote that ends a key, and `after` is past its colon. */
function maskJsonValue(text: string, close: number, after: number, isSecret: IsSecret): Mask[] {
  const escapes = countBackslashes(text, close);
  const open = text.lastIndexOf('"', close - 1);
  if (open < 0 || escapes > 15 || !isSecret(text.slice(open + 1, close - escapes))) return [];
  const quote = text.slice(close - escapes, close + 1);
  const start = after + matchAt(/(?:\s|\\+[nrt]){0,999}/y, text, after)![0]!.length;
  const end = text.startsWith(quote, start)
    ? endOfString(text, start, quote)
    : /[{[]/.test(text[start] ?? "")
      ? endOfContainer(text, start, quote)
      : start + (matchAt(/-?\d[\d.eE+-]*|true|false/y, text, start)?.[0]!.length ?? 0);
  return end > start ? [[start, end, quote + REDACTED + quote]] : [];
}

/** The masks within a percent-encoded `value` that stands at `start`. Only ASCII is decoded, as no more bears on the syntax. */
function maskEncoded(value: string, start: number, isSecret: IsSecret, depth: number): Mask[] {
  const units = value.match(/%[0-7][\da-f]|[^]/gi)!;
  const offsets = [start];
  for (const unit of units) offsets.push(lastOf(offsets)! + unit.length);
  return findMasks(units.map(decodePercents).join(""), isSecret, depth + 1).map(
    ([from, to, replacement]) => [offsets[from]!, offsets[to]!, encodeURIComponent(replacement)],
  );
}

function maskFormValue(text: string, equals: number, isSecret: IsSecret, depth: number): Mask[] {
  let from = equals;
  while (from && FORM_KEY_CHARACTER.test(text[from - 1]!)) from--;
  // In JSON, the key may follow an escape such as `\n` or `\u0026`.
  const typed = text.slice(from, equals);
  const key = decodePercents(
    (text[from - 1] === "\\" ? typed.replace(/^(u\w{4}|[nrt])/, "") : typed).replace(/\+/g, " "),
  );
  const start = equals + 1;

  if (key === "name" && text[start] === '"') {
    const [name = ""] = matchAt(/[^"\r\n]*/y, text, start + 1)!;
    const at = start + 1 + name.length;
    const part = name.split(/[.[\]]/).some(isSecret) && matchAt(MULTIPART_VALUE, text, at);
    if (part) return [[at + part[1]!.length, at + part[0]!.length, REDACTED]];
  }
  // `user[password]` and `user.password` are how forms spell nesting.
  const names = [key, ...key.split(/[.[\]]/)];
  if (/[?&;\\]/.test(text[from - 1] ?? "")) names.push(`?${key}`);
  if (key && names.some(isSecret)) {
    const [quote] = matchAt(/\\{0,15}"|'(?![\s,;)\]}]|$)/y, text, start) ?? [];
    // A quote may also be the end of the string that the form stands in.
    if (quote && !matchAt(/[,}\]]|$/y, text, start + quote.length))
      return [[start, endOfString(text, start, quote), quote + REDACTED + quote]];
    const end = start + matchAt(FORM_VALUE, text, start)![0]!.length;
    return end > start ? [[start, end, REDACTED]] : [];
  }
  // A value may be a URL or JSON in its turn, encoded.
  const [value = ""] = matchAt(/[^\s&#"\\=]*/y, text, start)!;
  return depth < 2 && /%(25)?3[ad]/i.test(value) ? maskEncoded(value, start, isSecret, depth) : [];
}

/** HTTP clients turn a user name and a password into this Base64. */
function isCredentials(token: string): boolean {
  // Where there is no way to tell, to mask is the safe choice.
  if (!globalThis.atob) return true;
  try {
    return /^[ -~]*:/.test(globalThis.atob(token));
  } catch {
    return false;
  }
}

/** A mask for each match of `pattern`, but for its first group. */
const masksOfMatches = (text: string, pattern: RegExp): Mask[] =>
  Array.from(text.matchAll(pattern), ({ 0: whole, 1: kept, index }) => [
    index + kept!.length,
    index + whole.length,
    REDACTED,
  ]);

/** The masks may overlap, and are in no order. */
function findMasks(text: string, isSecret: IsSecret, depth: number): Mask[] {
  const found: Mask[][] = [];
  if (text.includes("@")) {
    if (isSecret("password")) found.push(masksOfMatches(text, URL_PASSWORD));
    if (isSecret("username")) found.push(masksOfMatches(text, URL_USER));
  }
  if (text.includes("Basic ") && isSecret("password")) {
    const tokens = masksOfMatches(text, BASIC_CREDENTIALS);
    found.push(tokens.filter(([start, end]) => isCredentials(text.slice(start, end))));
  }
  const separator = /=|"\s*:/g;
  for (let match; (match = separator.exec(text));) {
    const masks =
      match[0] === "="
        ? maskFormValue(text, match.index, isSecret, depth)
        : maskJsonValue(text, match.index, separator.lastIndex, isSecret);
    if (!masks.length) continue;
    found.push(masks);
    separator.lastIndex = lastOf(masks)![1];
  }
  return found.length ? found.flat() : [];
}

function mayHoldSecret(text: string): boolean {
  // Starting a regular expression takes as long as looking at this many characters.
  if (text.length > 24) return MAY_HOLD_SECRET.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // `=`, `:` and `B`.
    if (code === 0x3d || code === 0x3a || code === 0x42) return MAY_HOLD_SECRET.test(text);
  }
  return false;
}

/** `text` with the values of secret keys masked, and the credentials of URLs if those are secret. The rest stays byte for byte. */
export function maskEmbedded(text: string, isSecret: IsSecret): string {
  if (!mayHoldSecret(text)) return text;
  const masks = findMasks(text, isSecret, 0).sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let masked = "";
  let done = 0;
  for (const [start, end, replacement] of masks) {
    if (start >= done) masked += text.slice(done, start) + replacement;
    done = Math.max(done, end);
  }
  return masked + text.slice(done);
}
