// Each leaf is ` dotted.key=value`. A container's first member is written over the container's key.
import { isLiteral, renderLogfmt, renderPairs } from "../formats/logfmt.ts";
import type { LineSyntax } from "./line.ts";
import { bytes, CAPACITY, OVERFLOW, putAscii, putString } from "./tokens.ts";
import type { OpenContainer } from "./values.ts";

const SPACE = 0x20;
const EQUALS = 0x3d;
const DOT = 0x2e;

/** Puts text that needs no quotes. Any other overflows. */
function putWord(at: number, text: string): number {
  const { length } = text;
  if (!length || at + length > CAPACITY) return OVERFLOW;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 0x22 ? code !== 0x21 : code === EQUALS || code === 0x5c || code > 0x7e)
      return OVERFLOW;
    bytes[at++] = code;
  }
  return at;
}

/** Puts a member's dotted key. A key that logfmt does not allow overflows, so that the copy can rename it. */
function putKey(at: number, key: string, parent: OpenContainer | undefined): number {
  if (!parent) bytes[at++] = SPACE;
  else {
    for (let from = parent.start; from < parent.keyEnd - 1; from++) bytes[at++] = bytes[from]!;
    bytes[at++] = DOT;
  }
  at = putWord(at, key);
  if (at < OVERFLOW) bytes[at] = EQUALS;
  return at + 1;
}

function abandon(keyEnd: number): void {
  bytes[keyEnd - 1] = EQUALS;
}

export const logfmtSyntax: LineSyntax = {
  hasBraces: false,
  render: renderLogfmt,
  renderMembers: renderPairs,
  putKey,
  putIndex: (at, index, parent) => putKey(at, `${index}`, parent),
  putText(at, text) {
    const end = putWord(at, text);
    if (end >= OVERFLOW) return putString(at, text);
    // The full test for a literal is slow, so the first character rules most text out.
    const first = bytes[at]!;
    const mayBe = first <= 0x39 || (text.length <= 5 && (first === 0x5b || first >= 0x66));
    return mayBe && isLiteral(text) ? putString(at, text) : end;
  },
  open(keyEnd) {
    let start = keyEnd - 1;
    while (bytes[start] !== SPACE) start--;
    return start;
  },
  close({ start, keyEnd }, end, isArray) {
    if (end > start) return end;
    abandon(keyEnd);
    return putAscii(keyEnd, isArray ? "[]" : "{}");
  },
  abandon,
};
