/** Custom placeholders, by letter. */
export type Formatters = Record<string, ((value: never) => unknown) | undefined>;

/** A `%` sequence in a format string. */
export interface Placeholder {
  /** As it was typed. */
  source: string;
  /** Its letter. */
  type: string;
  /** The argument that `%2$s` names, counted from 1. */
  position?: number;
  /** Its flags, width and precision. */
  layout: string;
  /** Whether it takes an argument of any kind, as those of `util.format` do. */
  takesAny: boolean;
}

/** A placeholder and what fills it. One that is not filled stays as typed. */
export interface Substitution {
  placeholder: Placeholder;
  isFilled: boolean;
  value: unknown;
}

/** Literal text, or a placeholder's place in it. */
export type Piece = string | Substitution;

// Width and precision are short, so that no format string can ask for a huge line.
const PLACEHOLDER =
  /%(?:%|(?:([1-9]\d?)\$)?(#(?=s)|\+?-?0?-?(?:[1-9]\d{0,2})?(?:\.\d\d?)?)([a-zA-Z]))/g;

/** Past this many, a format string is surely data, and the rest of it stays as typed. */
const MAX_PLACEHOLDERS = 10_000;

// Programs build format strings from data too, so the cache is bounded in count and in length.
const CACHE_LIMIT = 1000;
const cache = new Map<string, Template>();

/** Literal text and placeholders in turn, with a literal at each end. */
type Template = (string | Placeholder)[];

function parse(format: string): Template {
  const template: Template = [];
  let literal = "";
  let end = 0;
  let count = 0;
  for (const { 0: source, 1: number, 2: layout = "", 3: type, index } of format.matchAll(
    PLACEHOLDER,
  )) {
    if (++count > MAX_PLACEHOLDERS) break;
    literal += format.slice(end, index);
    end = index + source.length;
    if (!type) {
      literal += "%";
      continue;
    }
    const position = Number(number) || undefined;
    const takesAny =
      layout === "#" || (!layout && ("joO".includes(type) || (!position && "sdif".includes(type))));
    template.push(literal, { source, type, position, layout, takesAny });
    literal = "";
  }
  template.push(literal + format.slice(end));
  if (cache.size >= CACHE_LIMIT) cache.clear();
  if (format.length <= CACHE_LIMIT) cache.set(format, template);
  return template;
}

/** Text such as `/a%20d` only looks like a placeholder, so the extended ones are choosy. */
function fits({ type }: Placeholder, value: unknown): boolean {
  if (type === "s") return Object(value) !== value;
  if (typeof value === "bigint") return "dixX".includes(type);
  return typeof value === "number" && "difexX".includes(type);
}

const NOTHING: unknown[] = [];

/** Sets the message's `pieces` from the format string at `tokens[start]`, and its `rest`. */
export function bindArguments(
  message: { pieces: Piece[]; rest: unknown[]; formatters?: Formatters },
  tokens: unknown[],
  start: number,
): void {
  const format = tokens[start] as string;
  let next = start + 1;
  let named: number[] | undefined;
  if (!format.includes("%")) message.pieces = [format];
  else {
    const template = cache.get(format) ?? parse(format);
    const pieces = new Array<Piece>(template.length);
    pieces[0] = template[0] as string;
    for (let place = 1; place < pieces.length; place += 2) {
      const placeholder = template[place] as Placeholder;
      pieces[place + 1] = template[place + 1] as string;
      const index = placeholder.position ? start + placeholder.position : next;
      const value = tokens[index];
      const isFilled =
        index < tokens.length &&
        (placeholder.takesAny ||
          (!placeholder.layout && !!message.formatters?.[placeholder.type]) ||
          fits(placeholder, value));
      pieces[place] = { placeholder, isFilled, value };
      if (isFilled && placeholder.position) (named ??= []).push(index);
      else if (isFilled) next++;
    }
    message.pieces = pieces;
  }
  if (named || start)
    message.rest = tokens.filter(
      (_, index) => index < start || (index >= next && !named?.includes(index)),
    );
  else
    message.rest =
      next === tokens.length
        ? NOTHING
        : next + 1 === tokens.length
          ? [tokens[next]]
          : tokens.slice(next);
}
