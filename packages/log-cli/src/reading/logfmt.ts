import type { Fields } from "@emitlog/log";
import { isPlainObject, setMember } from "@emitlog/log/internal";
import { isLiteral } from "@emitlog/log/internal/formats";
import { isBig, mark } from "./big-numbers.ts";

/** A key by itself, or with a value: in double quotes that may stay open, in single ones around a space, or bare. */
const PAIR =
  /(?:([^\s="]+)=("[^"\\]*(?:\\.[^"\\]*)*"?|'[^'= ]* [^'=]*'(?!\S)|\S*)|([\w.@/-]+)(?!\S)),?\s*/y;

/** A crash may follow half a line. Its text then stands in an open quote, or starts with a capital. */
const OPEN_ERROR = /^"(?=[^"]*$).*(Error|Exception): /;

const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(["'\\/abfnrtv]))/g;

/** The escapes of JSON and of Go. Any other backslash stays. */
const unescape = (text: string): string =>
  text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, char?: string) =>
    char
      ? ("\x07\b\f\n\r\t\v"["abfnrtv".indexOf(char)] ?? char)
      : String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16)),
  );

function readValue(token: string): unknown {
  if (isBig(token)) return mark(token);
  if (token[0] === '"' || token.includes(" "))
    return unescape(token.slice(1, token.endsWith(token[0]!) ? -1 : undefined));
  // `1.10` is a version as likely as a number, so a literal counts only if it would be written the same again.
  const value: unknown = isLiteral(token) ? JSON.parse(token) : token;
  return JSON.stringify(value) === token ? value : token;
}

/** Sets a dotted key. Where it meets a value that is no object, the rest of it stays one key. */
function setPath(root: Fields, key: string, value: unknown): void {
  const steps = key.split(".");
  let owner = root;
  while (steps.length > 1 && steps.every(Boolean)) {
    if (!Object.hasOwn(owner, steps[0]!)) setMember(owner, steps[0]!, {});
    if (!isPlainObject(owner[steps[0]!])) break;
    owner = owner[steps.shift()!] as Fields;
  }
  // The logger's own key comes first, so a repeat is a field.
  let name = steps.join(".");
  if (Object.hasOwn(owner, name)) name = `_${name}`;
  if (Object.hasOwn(owner, name)) name += `#${PAIR.lastIndex}`;
  setMember(owner, name, value);
}

/** Objects whose keys count up from 0 were arrays. */
function restoreArrays(object: Fields): void {
  for (const [key, value] of Object.entries(object)) {
    if (!isPlainObject(value)) continue;
    restoreArrays(value);
    const keys = Object.keys(value);
    if (keys.length && keys.every((name, index) => name === `${index}`))
      setMember(object, key, Object.values(value));
  }
}

/** The data of a line of pairs. A key with no value is `true`, but a line with more such words than pairs is prose. */
export function parseLogfmt(line: string): Fields | undefined {
  const data: Fields = {};
  let pairsOverWords = 0;
  for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length;) {
    const [, name, token = "true", key = name] = PAIR.exec(line) ?? [];
    if (!key || (name ? OPEN_ERROR.test(token) : /^[A-Z]/.test(key))) return undefined;
    pairsOverWords += name ? 1 : -1;
    // Deeper than any writer goes, and the search would be quadratic.
    (key.length > 1024 ? setMember : setPath)(data, key, readValue(token));
  }
  restoreArrays(data);
  return pairsOverWords < 0 ? undefined : data;
}
