// Finds `name=value` within a text: a query, a form or an option.
import { decodePercents } from "../../common/escape.ts";
import { matchAt, readContainer, readString } from "./literals.ts";
import { isNameCode } from "./members.ts";
import type { Search } from "./search.ts";
import type { Place } from "./spans.ts";

/** `'` and `;` may be part of a value, so they end it only where they look like punctuation. */
const VALUE = /(?:[^\s&#"\\<>;']+|;(?!\s|$|[\w ]{1,32}=)|'(?![\s,;)\]}]|$)){0,999}/y;
/** A quote may also be the end of the string that the form stands in. */
const OPENING_QUOTE = /(?:\\{0,15}"|'(?![\s;)]))(?![,}\]]|$)/y;
const PART_HEAD = /"(?:; filename="[^"\r\n]*")?\r\n(?:[\w-]+: [^\r\n]*\r\n){0,9}\r\n/y;
/** `user[password]` and `user.password` are how forms spell nesting. */
const NESTING = /[.[\]]/;

/** An object or a list, as `%j` and `%O` print them. */
const DATA = /[{[]\s*(?:\\*["'{]|\w+: )/y;

function readValue(text: string, start: number): Place | undefined {
  if (matchAt(DATA, text, start)) return readContainer(text, start, "");
  if (matchAt(OPENING_QUOTE, text, start)) return readString(text, start);
  const value = matchAt(VALUE, text, start);
  return value ? { start, end: start + value.length, value, syntax: "form" } : undefined;
}

/** The content of a multipart form's part, whose name ends at `nameEnd`. */
function readPart(text: string, nameEnd: number): Place | undefined {
  const start = nameEnd + matchAt(PART_HEAD, text, nameEnd).length;
  if (start === nameEnd) return undefined;
  const boundary = text.indexOf("\r\n--", start);
  const end = boundary < 0 ? text.length : boundary;
  return { start, end, value: text.slice(start, end) };
}

/** Looks at the `=` at `equals`. */
export function findParameter(search: Search, equals: number): void {
  const { text } = search;
  let from = equals;
  while (from && (isNameCode(text.charCodeAt(from - 1)) || ".%[]+".includes(text[from - 1]!)))
    from--;
  if (from === equals) return;
  const before = text[from - 1] ?? " ";
  // In JSON, the key may follow an escape such as `\n` or `\u0026`.
  const typed = text.slice(from, equals);
  const key = decodePercents(
    (before === "\\" ? typed.replace(/^(u\w{4}|[nrt])/, "") : typed).replace(/\+/g, " "),
  );
  const start = equals + 1;

  if (key === "name" && text[start] === '"') {
    const name = matchAt(/[^"\r\n]*/y, text, start + 1);
    search.addForAny(name.split(NESTING), () => readPart(text, start + 1 + name.length));
  }
  const whole = "?&;\\".includes(before) && !search.isSecret(key) ? `?${key}` : key;
  search.addForAny(NESTING.test(key) ? [whole, ...key.split(NESTING)] : [whole], () =>
    readValue(text, start),
  );
}
