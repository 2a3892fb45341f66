import type { Fields } from "@emitlog/log";
import { isPlainObject, setMember } from "@emitlog/log/internal";
import { isLiteral } from "@emitlog/log/internal/formats";
import { isBig, mark } from "./big-numbers.ts";

const PAIR = /([^\s="]+)=("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]*)(?:[ \t]+|$)/y;

const GO_ESCAPE = /\\(?:x([\da-fA-F]{2})|U([\da-fA-F]{8})|([av'])|[^])/g;
const GO_LETTERS: Record<string, number> = { a: 7, v: 11, "'": 39 };

/** Go's quoting has a few more escapes than JSON's. */
const toJsonEscapes = (quoted: string): string =>
  quoted.replace(GO_ESCAPE, (escape, byte?: string, point?: string, letter?: string) => {
    const code = letter ? GO_LETTERS[letter]! : parseInt(byte ?? point ?? "", 16);
    return Number.isNaN(code) ? escape : JSON.stringify(String.fromCodePoint(code)).slice(1, -1);
  });

function readValue(token: string): unknown {
  if (isBig(token)) return mark(token);
  if (token[0] === '"') return JSON.parse(toJsonEscapes(token));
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

/** The data of a line that is all pairs. It may throw. */
export function parseLogfmt(line: string): Fields | undefined {
  const data: Fields = {};
  for (PAIR.lastIndex = 0; PAIR.lastIndex < line.length;) {
    const [, key, token] = PAIR.exec(line) ?? [];
    if (!key) return undefined;
    // Deeper than any writer goes, and the search would be quadratic.
    if (key.length > 1024) setMember(data, key, readValue(token!));
    else setPath(data, key, readValue(token!));
  }
  restoreArrays(data);
  return data;
}
