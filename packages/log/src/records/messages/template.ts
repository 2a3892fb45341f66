import { toCacheKey } from "../../common/limit.ts";

/** Custom placeholders, by letter. */
export type Formatters = Record<string, ((value: never) => unknown) | undefined>;

/** A `%` sequence in a format string. */
export interface Placeholder {
  /** As it was typed. */
  source: string;
  /** Its letter. */
  type: string;
  /** The argument that `%2$s` names, counted from 1. */
  position: number | undefined;
  /** Its flags, width and precision. */
  layout: string;
  /** C's size of the number, such as the `l` of `%ld`. */
  size: string;
  /** Whether it takes any primitive, as those of `util.format` do. */
  isBasic: boolean;
  /** The letter or digit that it runs straight into, as data that only looks like a placeholder does. */
  glued: string | undefined;
}

// Width and precision are short, so that no format string can ask for a huge line.
const PLACEHOLDER =
  /%(?:%|(?:([1-9]\d?)\$)?(#(?=s)|\+?-?0?-?(?:\*|[1-9]\d{0,2})?(?:\.(?:\*|\d\d?))?)((?:hh?|ll?|[Lzt])(?=[diufexX]))?([a-zA-Z])(?=([a-zA-Z\d])?))/g;

/** Past this many, a format string is surely data, and the rest of it stays as typed. */
const MAX_PLACEHOLDERS = 10_000;

// Programs build format strings from data too, so the cache is bounded in count and in length.
const CACHE_LIMIT = 1000;
const cache = new Map<string, Template>();

/** Literal text and placeholders in turn, with a literal at each end. */
export type Template = (string | Placeholder)[];

function parse(format: string): Template {
  const template: Template = [];
  let literal = "";
  let end = 0;
  let count = 0;
  for (const {
    0: source,
    1: number,
    2: layout = "",
    3: size = "",
    4: type,
    5: glued,
    index,
  } of format.matchAll(PLACEHOLDER)) {
    if (++count > MAX_PLACEHOLDERS) break;
    literal += format.slice(end, index);
    end = index + source.length;
    if (!type) {
      literal += "%";
      continue;
    }
    const position = Number(number) || undefined;
    const isBasic =
      layout === "#" ||
      (!layout && !size && ("joO".includes(type) || (!position && "sdif".includes(type))));
    template.push(literal, { source, type, position, layout, size, isBasic, glued });
    literal = "";
  }
  template.push(literal + format.slice(end));
  return template;
}

function parseAndKeep(given: string): Template {
  if (given.length > CACHE_LIMIT) return parse(given);
  if (cache.size >= CACHE_LIMIT) cache.clear();
  const format = toCacheKey(given);
  const template = parse(format);
  cache.set(format, template);
  return template;
}

export const templateOf = (format: string): Template => cache.get(format) ?? parseAndKeep(format);
