// Finds keys inside strings that are JSON, a form, a query or a header. No character is read more than a few times.
import { decodePercents } from "../../common/escape.ts";
import { lastOf } from "../../logger/built-ins.ts";
import { isHeaderName } from "./headers.ts";
import { REDACTED, URL_PASSWORD, URL_USER } from "./urls.ts";

/** The rules for keys. */
export interface Secrets {
  has(key: string): boolean;
  /** What to show for the value of such a key. */
  hide(key: string, value: string, syntax?: "json" | "form"): string;
}

/** Where a value lies, and what to put there. */
type Mask = [start: number, end: number, replacement: string];

const MAY_HOLD_SECRET = /[=:]|Basic /;
const BASIC_CREDENTIALS =
  /\b(Basic )(?:[A-Za-z\d+/]{4}){1,999}(?:[A-Za-z\d+/]{2,3}=+)?(?![^\s"'\\])/g;
const FORM_KEY_CHARACTER = /[\w.%[\]+-]/;
/** `'` and `;` may be part of a value, so they end it only where they look like punctuation. */
const FORM_VALUE = /(?:[^\s&#"\\<>;']+|;(?!\s|$|[\w ]{1,32}=)|'(?![\s,;)\]}]|$)){0,999}/y;
/** To the end of the line, or of the string that it stands in. A quote after `=` starts a part of the value. */
const HEADER_VALUE = /(?:[^\r\n"\\=]+|=\\*"[^\r\n"]*"|=|\\(?![rn"])){0,999}/y;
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

function maskQuoted(
  text: string,
  start: number,
  quote: string,
  key: string,
  secrets: Secrets,
): Mask {
  const end = endOfString(text, start, quote);
  const inner = text.slice(
    start + quote.length,
    text.endsWith(quote, end) ? end - quote.length : end,
  );
  return [start, end, quote + secrets.hide(key, inner, "json") + quote];
}

/** `after` is past the colon or the arrow that follows a key which ends at `keyEnd`. */
function maskHeaderValue(text: string, keyEnd: number, after: number, secrets: Secrets): Mask[] {
  let from = keyEnd;
  while (from && keyEnd - from < 64 && /[\w-]/.test(text[from - 1]!)) from--;
  // In JSON, the key may follow the escape of a line break.
  const key = text.slice(from + Number(text[from - 1] === "\\"), keyEnd);
  if (!secrets.has(key)) return [];
  const start = after + matchAt(/ {0,9}/y, text, after)![0]!.length;
  const [quote] = matchAt(/\\{0,15}"|'/y, text, start) ?? [];
  if (quote && start > after) return [maskQuoted(text, start, quote, key, secrets)];
  if (matchAt(/\[\s*'/y, text, start))
    return [[start, endOfContainer(text, start, "'"), `'${REDACTED}'`]];
  // A value with no quotes may as well be prose, as in "auth: signed in".
  const isOption = /(-H|--header)[ =]\\*["']?$/.test(text.slice(Math.max(from - 16, 0), from));
  if (!isOption && !isHeaderName(key)) return [];
  const [value = ""] = matchAt(text[from - 1] === "'" ? /[^\r\n']*/y : HEADER_VALUE, text, start)!;
  return value ? [[start, start + value.length, secrets.hide(key, value)]] : [];
}

/** `close` is the quote that ends a key, and `after` is past its colon. */
function maskJsonValue(text: string, close: number, after: number, secrets: Secrets): Mask[] {
  const escapes = countBackslashes(text, close);
  const open = text.lastIndexOf('"', close - 1);
  const key = text.slice(open + 1, close - escapes);
  if (open < 0 || escapes > 15 || !secrets.has(key)) return [];
  const quote = text.slice(close - escapes, close + 1);
  const start = after + matchAt(/(?:\s|\\+[nrt]){0,999}/y, text, after)![0]!.length;
  if (text.startsWith(quote, start)) return [maskQuoted(text, start, quote, key, secrets)];
  const end = /[{[]/.test(text[start] ?? "")
    ? endOfContainer(text, start, quote)
    : start + (matchAt(/-?\d[\d.eE+-]*|true|false/y, text, start)?.[0]!.length ?? 0);
  return end > start
    ? [[start, end, quote + secrets.hide(key, text.slice(start, end), "json") + quote]]
    : [];
}

/** The masks within a percent-encoded `value` that stands at `start`. Only ASCII is decoded, as no more bears on the syntax. */
function maskEncoded(value: string, start: number, secrets: Secrets, depth: number): Mask[] {
  const units = value.match(/%[0-7][\da-f]|[^]/gi)!;
  const offsets = [start];
  for (const unit of units) offsets.push(lastOf(offsets)! + unit.length);
  return findMasks(units.map(decodePercents).join(""), secrets, depth + 1).map(
    ([from, to, replacement]) => [offsets[from]!, offsets[to]!, encodeURIComponent(replacement)],
  );
}

function maskFormValue(text: string, equals: number, secrets: Secrets, depth: number): Mask[] {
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
    const secret = name.split(/[.[\]]/).find(secrets.has);
    const [whole, head] = (secret && matchAt(MULTIPART_VALUE, text, at)) || [];
    if (whole)
      return [
        [at + head!.length, at + whole.length, secrets.hide(secret!, whole.slice(head!.length))],
      ];
  }
  // `user[password]` and `user.password` are how forms spell nesting.
  const names = [key, ...key.split(/[.[\]]/)];
  if (/[?&;\\]/.test(text[from - 1] ?? "")) names.push(`?${key}`);
  const secret = key && names.find(secrets.has);
  if (secret) {
    const [quote] = matchAt(/\\{0,15}"|'(?![\s,;)\]}]|$)/y, text, start) ?? [];
    // A quote may also be the end of the string that the form stands in.
    if (quote && !matchAt(/[,}\]]|$/y, text, start + quote.length))
      return [maskQuoted(text, start, quote, secret, secrets)];
    const end = start + matchAt(FORM_VALUE, text, start)![0]!.length;
    return end > start ? [[start, end, secrets.hide(secret, text.slice(start, end), "form")]] : [];
  }
  // A value may be a URL or JSON in its turn, encoded.
  const [value = ""] = matchAt(/[^\s&#"\\=]*/y, text, start)!;
  return depth < 2 && /%(25)?3[ad]/i.test(value) ? maskEncoded(value, start, secrets, depth) : [];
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
const masksOfMatches = (
  text: string,
  pattern: RegExp,
  hide: (value: string) => string = () => REDACTED,
): Mask[] =>
  Array.from(text.matchAll(pattern), ({ 0: whole, 1: kept, index }) => [
    index + kept!.length,
    index + whole.length,
    hide(whole.slice(kept!.length)),
  ]);

/** The masks may overlap, and are in no order. */
function findMasks(text: string, secrets: Secrets, depth: number): Mask[] {
  const found: Mask[][] = [];
  if (text.includes("@")) {
    for (const [key, pattern] of [
      ["password", URL_PASSWORD],
      ["username", URL_USER],
    ] as const)
      if (secrets.has(key))
        found.push(masksOfMatches(text, pattern, (value) => secrets.hide(key, value, "form")));
  }
  if (text.includes("Basic ") && secrets.has("password")) {
    const tokens = masksOfMatches(text, BASIC_CREDENTIALS);
    found.push(tokens.filter(([start, end]) => isCredentials(text.slice(start, end))));
  }
  const separator = /=|"\s*:|'(?::| =>)|:(?![/\d])/g;
  for (let match; (match = separator.exec(text));) {
    const masks =
      match[0] === "="
        ? maskFormValue(text, match.index, secrets, depth)
        : (match[0][0] === '"' ? maskJsonValue : maskHeaderValue)(
            text,
            match.index,
            separator.lastIndex,
            secrets,
          );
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
export function maskEmbedded(text: string, secrets: Secrets): string {
  if (!mayHoldSecret(text)) return text;
  const masks = findMasks(text, secrets, 0).sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let masked = "";
  let done = 0;
  for (const [start, end, replacement] of masks) {
    if (start >= done) masked += text.slice(done, start) + replacement;
    done = Math.max(done, end);
  }
  return masked + text.slice(done);
}
