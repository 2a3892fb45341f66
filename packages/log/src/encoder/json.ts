import { bytes, CAPACITY, putString } from "./tokens.ts";
import { type Dialect, readLayout, renderMembers } from "../formats/dialect.ts";
import { EncodedLine, type LineSyntax } from "./line.ts";
import type { Format } from "../formats/format.ts";
import { renderJson } from "../formats/json.ts";

const COMMA = 0x2c;

const jsonSyntax: LineSyntax = {
  hasBraces: true,
  render: renderJson,
  renderMembers,
  putKey(at, key) {
    bytes[at] = COMMA;
    at = putString(at + 1, key);
    if (at < CAPACITY) bytes[at] = 0x3a;
    return at + 1;
  },
  putIndex(at) {
    bytes[at] = COMMA;
    return at + 1;
  },
  putText: putString,
  // The opening bracket takes the place of the first comma.
  open: (keyEnd) => keyEnd,
  close({ start }, end, isArray) {
    bytes[start] = isArray ? 0x5b : 0x7b;
    const last = Math.max(end, start + 1);
    bytes[last] = isArray ? 0x5d : 0x7d;
    return last + 1;
  },
  abandon() {},
};

/** `jsonFormat` for a platform that writes bytes. */
export const encodedJson = (keysOption: unknown, dialect?: Dialect): Format =>
  new EncodedLine(readLayout(keysOption, dialect), jsonSyntax);
