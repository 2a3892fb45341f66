// Finds the values of secret names within a string, and the credentials of URLs if those are secret.
import { decodePercents } from "../../common/escape.ts";
import { lastOf } from "../../logger/built-ins.ts";
import { findParameter } from "./forms.ts";
import { matchAt } from "./literals.ts";
import { findMember } from "./members.ts";
import { type RuleOf, Search } from "./search.ts";
import type { Span } from "./spans.ts";
import { URL_PASSWORD, URL_USER } from "./urls.ts";

const MAY_HOLD_SECRET = /[=:]|Basic /;
const BASIC_CREDENTIALS =
  /\bBasic ((?:[A-Za-z\d+/]{4}){1,999}(?:[A-Za-z\d+/]{2,3}=+)?)(?![^\s"'\\])/g;
/** A parameter's value that has an encoded `:` or `=`. */
const ENCODED_VALUE = /(?=[^\s&#"\\=]*?%(?:25)?3[ad])[^\s&#"\\=]*/iy;
/** Most colons are those of URLs, of times and of stack frames, which follow no name. */
const SEPARATOR = /=|["']:|:(?!\/\/|:|\d{1,5}(?::\d|\)))/g;
/** What marks the message of a failed query, and the pattern of the parameters in it, after their label. */
const QUERY_ERRORS: [mark: string, parameters: RegExp][] = [
  // Drizzle ends its message with them. In a stack, the frames follow.
  ["Failed query: ", /(\n *params: )[^]*?(?=\n +at .*:\d+:\d|$)/g],
  // Prisma prints the arguments of a call that it refuses, as a paragraph.
  ["Invalid `prisma.", /(` invocation:\s+)\{\n[^]*?(?=\n *\n|$)/g],
];
const MAX_ENCODINGS = 2;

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

function findInUrls(search: Search, name: string, pattern: RegExp): void {
  if (!search.isSecret(name)) return;
  for (const { 0: whole, 1: kept, index } of search.text.matchAll(pattern)) {
    const value = whole.slice(kept!.length);
    const end = index + whole.length;
    search.add(name, { start: end - value.length, end, value, syntax: "form" });
  }
}

function findCredentials(search: Search): void {
  const { text } = search;
  if (text.includes("@")) {
    findInUrls(search, "password", URL_PASSWORD);
    findInUrls(search, "username", URL_USER);
  }
  if (!text.includes("Basic ") || !search.isSecret("password")) return;
  for (const { 0: whole, 1: token, index } of text.matchAll(BASIC_CREDENTIALS))
    if (isCredentials(token!)) search.hide(index + "Basic ".length, index + whole.length);
}

/** Any parameter of a query may be a password. They are looked for in text, since frameworks print an error's stack. */
function findQueryParameters(search: Search): void {
  const { text } = search;
  if (!text.includes("\n") || !search.isSecret("password")) return;
  for (const [mark, parameters] of QUERY_ERRORS) {
    if (!text.includes(mark)) continue;
    for (const { 0: whole, 1: label, index } of text.matchAll(parameters))
      search.hide(index + label!.length, index + whole.length);
  }
}

/** A parameter's value may be a URL or JSON in its turn. Only ASCII is decoded, as no more bears on the syntax. */
function findEncoded(search: Search, start: number, encodings: number): void {
  const units = matchAt(ENCODED_VALUE, search.text, start).match(/%[0-7][\da-f]|[^]/gi);
  if (!units) return;
  const offsets = [start];
  for (const unit of units) offsets.push(lastOf(offsets)! + unit.length);
  for (const span of findAll(units.map(decodePercents).join(""), search.ruleOf, encodings + 1)) {
    const { wrap = String } = span;
    search.spans.push({
      ...span,
      start: offsets[span.start]!,
      end: offsets[span.end]!,
      wrap: (shown) => encodeURIComponent(wrap(shown)),
    });
  }
}

function findAll(text: string, ruleOf: RuleOf, encodings: number): Span[] {
  const search = new Search(text, ruleOf);
  findCredentials(search);
  findQueryParameters(search);
  const mayBeEncoded = encodings < MAX_ENCODINGS && text.includes("%");
  for (let after = 0; (SEPARATOR.lastIndex = after), SEPARATOR.test(text);) {
    after = SEPARATOR.lastIndex;
    if (search.budget < 0) {
      search.hide(after, text.length);
      break;
    }
    if (text[after - 1] === ":") findMember(search, after - 1, after);
    else if (text[after] === ">") findMember(search, after - 1, after + 1);
    else {
      findParameter(search, after - 1);
      if (mayBeEncoded) findEncoded(search, after, encodings);
    }
  }
  return search.spans;
}

export function mayHoldSecret(text: string): boolean {
  // Starting a regular expression takes as long as looking at this many characters.
  if (text.length > 24) return MAY_HOLD_SECRET.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // `=`, `:` and `B`.
    if (code === 0x3d || code === 0x3a || code === 0x42) return MAY_HOLD_SECRET.test(text);
  }
  return false;
}

/** The spans may overlap, and are in no order. */
export const findEmbedded = (text: string, ruleOf: RuleOf): Span[] => findAll(text, ruleOf, 0);
