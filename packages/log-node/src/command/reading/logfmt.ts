import type { Fields } from "@emitlog/log";
import { isPlainObject, setMember } from "@emitlog/log/internal";
import { isLiteral } from "@emitlog/log/internal/formats";
import { isBig, mark } from "./big-numbers.ts";

const PAIR = /([^\s="]+)=("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]*)(?:[ \t]+|$)/y;

function readValue(token: string): unknown {
  if (isBig(token)) return mark(token);
  if (token[0] === '"') return JSON.parse(token);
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
  setMember(owner, steps.join("."), value);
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
