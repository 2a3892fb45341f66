// With no quotes and no keys, a secret's name may as well be a word in a sentence or an item in a list of names.
// This file tells whether what follows it is its value. Whether the name is a secret's is for the rules alone.
import { readProperty } from "../../logger/fields.ts";
import { matchAt } from "./literals.ts";
import type { Place } from "./spans.ts";

/** Names that hardly anything but a header has. */
const HEADER =
  /^(x[-_][\w-]+|(proxy-)?authorization|(set-)?cookie|api-key|(access|private)-token|accept(-encoding|-language)?|content-(type|length)|host|origin|user-agent)$/i;

/** Whether `word` has a long run of letters and digits, as no word of a language has. */
const looksRandom = (word: string): boolean =>
  word.split(/[-_./:@]/).some((run) => run.length >= 7 && /\d/.test(run) && /[a-z]/i.test(run));

/** To the end of the line, or of the string that it stands in. A quote after `=` starts a part of the value. */
const LINE = /(?:[^\r\n"\\=]+|=\\*"[^\r\n"]*"|=|\\(?![rn"])){0,999}/y;
const LINE_IN_SINGLE_QUOTES = /[^\r\n']*/y;
/** One word that is no path, URL or `key=value`, and the scheme before it. */
const WORD = /(?:Bearer |Basic )?(?!\w+:\/\/)[a-z\d][^\s"'\\,;=]*=*(?![^\s"'\\,;])/iy;
/** Two words of a sentence, a status or a count and what follows it, or a duration. */
const PROSE =
  /(?![Bb]earer |[Bb]asic |[Tt]oken )(?:[A-Za-z][a-z']{0,15}|[A-Z]{2,8})[,.:;]? \(?(?:[a-z']{1,16}|\d{1,5}[a-z]{0,2})(?![\w+/=-])|\d{1,3},? [a-zA-Z(]|\d[\d.]{0,7}m?s(?!\S)/y;
/** What follows a host or a file with no space: a port, a line's number or a path. */
const LOCATION = /\d{1,5}(?![\w+=-])|\//y;
const CURL_OPTION = /(-H|--header)[ =]\\*["']?$/;
const LINE_BREAK = /(\n|\\n)([<>] )?$/;

function matchValue(text: string, name: string, from: number, start: number): string {
  const before = text.slice(Math.max(from - 16, 0), from);
  const hasSpace = text[start - 1] !== ":";
  // The last part of a path is no name, unless all else says that it is a header's.
  if (/[/\\]$/.test(before) && !/^x-/i.test(name) && !matchAt(/Bearer |Basic /y, text, start))
    return "";
  if (!HEADER.test(name) && !CURL_OPTION.test(before)) {
    if (!name.includes("-")) {
      const word = hasSpace ? matchAt(WORD, text, start) : "";
      return looksRandom(word) ? word : "";
    }
    const isOrdinary = hasSpace
      ? !LINE_BREAK.test(before) && matchAt(PROSE, text, start)
      : matchAt(LOCATION, text, start);
    if (isOrdinary) return "";
  }
  return matchAt(before.endsWith("'") ? LINE_IN_SINGLE_QUOTES : LINE, text, start);
}

/** The value with no quotes at `start`, if the `name` at `from` has one. */
export function readHeaderValue(
  text: string,
  name: string,
  from: number,
  start: number,
): Place | undefined {
  const value = matchValue(text, name, from, start);
  return value ? { start, end: start + value.length, value } : undefined;
}

/** Node.js takes no more than 2,000 headers. */
const MAX_ITEMS = 4000;

/** One token that is no id, path or sentence. The rules need not be asked about other data. */
const isName = (item: unknown): item is string =>
  typeof item === "string" &&
  item.length < 64 &&
  /^[a-z_.-]+(\d{1,3}[a-z_.-]+){0,2}\d{0,3}$/i.test(item);

const startsWithCapital = (text: string): boolean => /^[A-Z]/.test(text);

/** Whether `item` is made of words, and is spelt as `name` is. */
const isLike = (name: string, item: unknown): boolean =>
  typeof item === "string" &&
  /^[a-z][\w./:-]{0,63}$/i.test(item) &&
  startsWithCapital(item) === startsWithCapital(name) &&
  item
    .split(/[./:_-]/)
    .every((word) =>
      /^(([A-Z]?[a-z]{2,20})([A-Z][a-z]+)*|[A-Z]+|[a-z]{1,5}\d|\w{0,3})$/.test(word),
    );

/** A plain `host` or `origin` is also a column's or an option's name. */
const hasHeaders = (list: unknown[]): boolean =>
  list.some((item, at) => at % 2 === 0 && isName(item) && HEADER.test(item) && /[A-Z-]/.test(item));

/** A name, and the key or the index of its value. */
export type HeaderPlace = [name: string, at: string | number];

function findInList(
  list: unknown[],
  isSecret: (name: string) => boolean,
  isItem: boolean,
): HeaderPlace[] | undefined {
  let places: HeaderPlace[] | undefined;
  let isRawHeaders: boolean | undefined;
  for (let at = 1; at < list.length; at += 2) {
    const name = readProperty(list, at - 1);
    if (!isName(name) || !isSecret(name)) continue;
    const item = readProperty(list, at);
    if (isName(item) && /^[a-z-]+$/i.test(item) && HEADER.test(item)) continue;
    const isValue =
      HEADER.test(name) ||
      (isRawHeaders ??= hasHeaders(list)) ||
      (name.includes("-")
        ? (isItem && list.length === 2) || !isLike(name, item)
        : typeof item === "string" && looksRandom(item));
    if (isValue) (places ??= []).push([name, at]);
  }
  return places;
}

/**
 * Where `holder` has values beside the names of secrets. It may be `rawHeaders`, a pair, or `{ name, value }`.
 * `isItem` says that it is in an array, as pairs are.
 */
export function findHeaders(
  holder: object,
  isSecret: (name: string) => boolean,
  isItem = false,
): HeaderPlace[] | undefined {
  if (Array.isArray(holder))
    return holder.length % 2 || holder.length > MAX_ITEMS
      ? undefined
      : findInList(holder, isSecret, isItem);
  if (!("value" in holder)) return undefined;
  const name = readProperty(holder, "name");
  if (isName(name) && isSecret(name)) return [[name, "value"]];
  const key = readProperty(holder, "key");
  return isName(key) && isSecret(key) ? [[key, "value"]] : undefined;
}
