import { hasOwn } from "../../logger/built-ins.ts";
import { isError, isPlainObject, isPrimitive } from "../../common/kinds.ts";
import { type Formatters, type Placeholder, type Template, templateOf } from "./template.ts";

/** A placeholder and what fills it. One that is not filled stays as typed. */
export interface Substitution {
  placeholder: Placeholder;
  isFilled: boolean;
  value: unknown;
}

/** Literal text, or a placeholder's place in it. */
export type Piece = string | Substitution;

const NOTHING: unknown[] = [];

/** Whether `value` would be the record's fields or its error, if no placeholder took it. */
const isStructured = (value: unknown): boolean => isPlainObject(value) || isError(value);

function isNumeric(value: unknown): boolean {
  if (typeof value === "number" || typeof value === "bigint") return true;
  return typeof value === "string" && !!value.trim() && !Number.isNaN(Number(value));
}

export const isStyle = (value: unknown): boolean =>
  typeof value === "string" && /^$|[a-z]\s*:/.test(value);

function convertsItself(value: object): boolean {
  try {
    return hasOwn(value, "valueOf") || Symbol.toPrimitive in value;
  } catch {
    return false;
  }
}

/** Data in a format string, such as `/a%20d` or `%sale%`, looks like placeholders, so they are choosy. */
function fits(
  { type, layout, isBasic, glued }: Placeholder,
  value: unknown,
  formatters?: Formatters,
): boolean {
  if (isBasic && isPrimitive(value)) return true;
  if (glued && isStructured(value)) return false;
  if (!layout && formatters?.[type]) return true;
  if (isBasic)
    return !"dif".includes(type) || !isStructured(value) || convertsItself(value as object);
  if (type === "s") return isPrimitive(value);
  if (value == null && "diufexX".includes(type)) return true;
  // `%c3` is how a URL spells a byte.
  if (type === "c") return isStyle(value) || (isPrimitive(value) && !/[\da-f]/i.test(glued ?? ""));
  return "diufexX".includes(type) && isNumeric(value);
}

/** Whether the arguments from `index` on are for the placeholders from `place` on, one each. */
function linesUp(template: Template, place: number, tokens: unknown[], index: number): boolean {
  const last = index + (template.length - place) / 2 - 1;
  if (last >= tokens.length) return false;
  return (
    !isStructured(tokens[last]) ||
    "joO".includes((template[template.length - 2] as Placeholder).type)
  );
}

/** `%*d` and `%.*f` take their width and precision from the arguments at `index`. */
function fillStars(
  placeholder: Placeholder,
  tokens: unknown[],
  index: number,
): Placeholder | undefined {
  let isValid = true;
  const layout = placeholder.layout.replace(/(\.?)\*/g, (_, dot: string) => {
    const value = tokens[index++];
    isValid &&= isNumeric(value);
    const number = isValid ? Math.trunc(Number(value)) || 0 : 0;
    return dot
      ? `.${Math.min(Math.max(number, 0), 99)}`
      : `${number < 0 ? "-" : ""}${Math.min(Math.abs(number), 999) || ""}`;
  });
  return isValid ? { ...placeholder, layout } : undefined;
}

function bindTemplate(
  message: Bindable,
  template: Template,
  tokens: unknown[],
  start: number,
): void {
  const { formatters } = message;
  const pieces = (message.pieces = template.slice() as Piece[]);
  let next = start + 1;
  // Arguments out of turn: those that `%2$s` took, and those that stay though their turn has passed.
  let named: number[] | undefined;
  let passed: number[] | undefined;
  for (let place = 1; place < pieces.length; place += 2) {
    let placeholder = template[place] as Placeholder;
    const { position, layout, size } = placeholder;
    if (size && !layout && formatters?.[size[0]!]) {
      // A placeholder of the program's own wins over C's `%hd`.
      const tail = size.slice(1) + placeholder.type;
      placeholder = {
        ...placeholder,
        source: placeholder.source.slice(0, -tail.length),
        type: size[0]!,
      };
      pieces[place + 1] = tail + (template[place + 1] as string);
    }
    const stars = layout && !position ? layout.split("*").length - 1 : 0;
    const index = position ? start + position : next + stars;
    const usable = layout.includes("*")
      ? stars && fillStars(placeholder, tokens, next)
      : placeholder;
    const value = tokens[index];
    const isFilled = index < tokens.length && !!usable && fits(usable, value, formatters);
    pieces[place] = { placeholder: usable || placeholder, isFilled, value };
    if (position) {
      if (isFilled) (named ??= []).push(index);
    } else if (isFilled) next = index + 1;
    else if (place + 2 < pieces.length && linesUp(template, place, tokens, index)) {
      // The later arguments keep their places.
      while (next <= index) (passed ??= []).push(next++);
    }
  }
  message.rest =
    named || passed || start
      ? tokens.filter(
          (_, index) =>
            index < start ||
            ((index >= next || passed?.includes(index)) && !named?.includes(index)),
        )
      : restFrom(tokens, next);
}

const restFrom = (tokens: unknown[], index: number): unknown[] =>
  index === tokens.length
    ? NOTHING
    : index + 1 === tokens.length
      ? [tokens[index]]
      : tokens.slice(index);

interface Bindable {
  pieces: Piece[];
  rest: unknown[];
  formatters?: Formatters;
}

/** Sets the message's `pieces` from the format string at `tokens[start]`, and its `rest`. */
export function bindArguments(message: Bindable, tokens: unknown[], start: number): void {
  const format = tokens[start] as string;
  if (format.includes("%")) return bindTemplate(message, templateOf(format), tokens, start);
  message.pieces = [format];
  message.rest = start ? [tokens[0], ...tokens.slice(2)] : restFrom(tokens, 1);
}
