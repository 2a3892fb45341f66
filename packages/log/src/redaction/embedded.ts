// Finds keys inside strings that are JSON, a form or a query. No character is read more than a few times.
import { maskUrlPasswords, maskUrlUsers, REDACTED } from "./urls.ts";

type IsSecret = (key: string) => boolean;

/** Where a value lies, and what to put there. */
type Mask = [start: number, end: number, replacement: string];

const MAY_HOLD_SECRET = /[=:]|Basic /;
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
      text[at] === quote.at(-1) &&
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
function maskJsonValue(
  text: string,
  close: number,
  after: number,
  isSecret: IsSecret,
): Mask | undefined {
  const escapes = countBackslashes(text, close);
  const open = text.lastIndexOf('"', close - 1);
  if (open < 0 || escapes > 15 || !isSecret(text.slice(open + 1, close - escapes)))
    return undefined;
  const quote = text.slice(close - escapes, close + 1);
  const start = after + matchAt(/(?:\s|\\+[nrt]){0,999}/y, text, after)![0]!.length;
  const end = text.startsWith(quote, start)
    ? endOfString(text, start, quote)
    : /[{[]/.test(text[start] ?? "")
      ? endOfContainer(text, start, quote)
      : start + (matchAt(/-?\d[\d.eE+-]*|true|false/y, text, start)?.[0]!.length ?? 0);
  return end > start ? [start, end, quote + REDACTED + quote] : undefined;
}

function decode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function maskFormValue(
  text: string,
  equals: number,
  isSecret: IsSecret,
  depth: number,
): Mask | undefined {
  let from = equals;
  while (from && FORM_KEY_CHARACTER.test(text[from - 1]!)) from--;
  // In JSON, the key may follow an escape such as `\n` or `\u0026`.
  const typed = text.slice(from, equals);
  const key = decode(
    (text[from - 1] === "\\" ? typed.replace(/^(u\w{4}|[nrt])/, "") : typed).replaceAll("+", " "),
  );
  const start = equals + 1;

  if (key === "name" && text[start] === '"') {
    const [name = ""] = matchAt(/[^"\r\n]*/y, text, start + 1)!;
    const part =
      name.split(/[.[\]]/).some(isSecret) &&
      matchAt(MULTIPART_VALUE, text, start + 1 + name.length);
    if (part)
      return [
        start + 1 + name.length,
        start + 1 + name.length + part[0]!.length,
        part[1] + REDACTED,
      ];
  }
  // `user[password]` and `user.password` are how forms spell nesting.
  if (key && (isSecret(key) || key.split(/[.[\]]/).some(isSecret))) {
    const [quote] = matchAt(/\\{0,15}"|'(?![\s,;)\]}]|$)/y, text, start) ?? [];
    // A quote may also be the end of the string that the form stands in.
    if (quote && !matchAt(/[,}\]]|$/y, text, start + quote.length))
      return [start, endOfString(text, start, quote), quote + REDACTED + quote];
    const end = start + matchAt(FORM_VALUE, text, start)![0]!.length;
    return end > start ? [start, end, REDACTED] : undefined;
  }
  // A value may be a URL or JSON in its turn, encoded.
  const [value = ""] = matchAt(/[^\s&#"\\=]*/y, text, start)!;
  if (depth > 1 || !/%3[ad]/i.test(value)) return undefined;
  const plain = decode(value);
  const masked = maskEmbedded(plain, isSecret, depth + 1);
  return masked === plain
    ? undefined
    : [start, start + value.length, masked.replace(/[\0-~]/g, encodeURIComponent)];
}

/** HTTP clients turn a user name and a password into this header. */
function maskBasic(header: string, token: string): string {
  try {
    return /^[ -~]*:/.test(atob(token)) ? `Basic ${REDACTED}` : header;
  } catch {
    return header;
  }
}

/** `text` with the values of secret keys masked, and the credentials of URLs if those are secret. */
export function maskEmbedded(text: string, isSecret: IsSecret, depth = 0): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  if (text.includes("@")) {
    if (isSecret("password")) text = maskUrlPasswords(text);
    if (isSecret("username")) text = maskUrlUsers(text);
  }
  if (text.includes("Basic ") && isSecret("password"))
    text = text.replace(
      /\bBasic ((?:[A-Za-z\d+/]{4}){1,999}(?:[A-Za-z\d+/]{2,3}=+)?)(?![^\s"'\\])/g,
      maskBasic,
    );

  const separator = /=|"\s*:/g;
  let masked = "";
  let done = 0;
  for (let match; (match = separator.exec(text));) {
    const mask =
      match[0] === "="
        ? maskFormValue(text, match.index, isSecret, depth)
        : maskJsonValue(text, match.index, separator.lastIndex, isSecret);
    if (!mask) continue;
    masked += text.slice(done, mask[0]) + mask[2];
    separator.lastIndex = done = mask[1];
  }
  return masked + text.slice(done);
}
