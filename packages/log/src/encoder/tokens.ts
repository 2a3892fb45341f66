// JSON's tokens as UTF-8. Checking a character and storing it is one step here, where a string would
// be checked, joined, flattened and encoded. Each function takes a position and gives the next.
import { stringify } from "../common/escape.ts";
import { countDigits } from "../common/limit.ts";

/** The most bytes that a line may have here. */
export const CAPACITY: number = 262_144;
/** A position past every limit, which stands for "it does not fit". */
export const OVERFLOW: number = 524_288;

/** How far a token may reach past `CAPACITY` before that is noticed. */
const MARGIN = 256;
/** Room for the start of a line, whose namespace is cut at 1,024 characters of up to 6 bytes. */
const SPARE = 16_384;

const createLineArray = (): Uint8Array => new Uint8Array(CAPACITY + MARGIN + SPARE + 8);

/** The line being encoded. As a constant of fixed size, V8 writes to it twice as fast. */
export const bytes: Uint8Array = /* @__PURE__ */ createLineArray();

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;
/** Up to this length, reading a string here is quicker than a call to the encoder. */
const SHORT = 96;

const viewOf = (array: Uint8Array): DataView => new DataView(array.buffer);
const view = /* @__PURE__ */ viewOf(bytes);
/** Where a long string waits to be checked. */
const source = /* @__PURE__ */ new Uint8Array(1 << 14);
const sourceView = /* @__PURE__ */ viewOf(source);
/** There is one array, and a getter may log while a line is being encoded in it. */
export const lock = { isHeld: false };

let encoder: TextEncoder | undefined;

/** Writes as much of `text` as fits, and gives the number of bytes. Jest's jsdom has only `Buffer`. */
function encodeInto(text: string, target: Uint8Array): number {
  if (!encoder && !globalThis.TextEncoder)
    return Buffer.from(target.buffer, target.byteOffset, target.length).write(text);
  return (encoder ??= new TextEncoder()).encodeInto(text, target).written;
}

/** Bytes that many lines have. They are copied eight at a time, which is quicker than a call to `set`. */
export interface Ready {
  /** The bytes as doubles. Copying could change a NaN, but valid UTF-8 never has the bytes of one. */
  words: number[];
  length: number;
}

/** Fills `ready` with the bytes from `start` to `end` of the line being encoded. */
export function copyToReady(ready: Ready, start: number, end: number): Ready {
  // Clear the bytes after the end, because the last double would otherwise include leftovers of other lines.
  view.setFloat64(end, 0);
  const { words } = ready;
  for (let at = start, index = 0; at < end; at += 8) words[index++] = view.getFloat64(at, true);
  ready.length = end - start;
  return ready;
}

export const takeReady = (start: number, end: number): Ready =>
  copyToReady({ words: [], length: 0 }, start, end);

/** Text that needs no more escapes. It is encoded past the end of any line, so a line under way stays whole. */
export function toReady(text: string): Ready {
  const written = encodeInto(text, bytes.subarray(CAPACITY + MARGIN, -8));
  return takeReady(CAPACITY + MARGIN, CAPACITY + MARGIN + written);
}

export function putReady(at: number, { words, length }: Ready): number {
  if (at + length > CAPACITY) return OVERFLOW;
  for (let index = 0; 8 * index < length; index++)
    view.setFloat64(at + 8 * index, words[index]!, true);
  return at + length;
}

/** For a few characters that need no escape. */
export function putAscii(at: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
  return at;
}

const isPlain = (code: number): boolean =>
  code > QUOTE ? code < 0x7f && code !== BACKSLASH : code >= 0x20 && code !== QUOTE;

/** Puts text that every format writes as it is, one byte for each character. Any other overflows. */
export function putPlain(at: number, text: string): number {
  const { length } = text;
  if (length > SHORT || at > CAPACITY - SHORT) return OVERFLOW;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (!isPlain(code)) return OVERFLOW;
    bytes[at++] = code;
  }
  return at;
}

export function putString(start: number, text: string): number {
  if (text.length > SHORT || start > CAPACITY - 3 * SHORT) return putLongString(start, text);
  return putCharacters(start, text);
}

function putCharacters(start: number, text: string): number {
  const { length } = text;
  let at = start;
  bytes[at++] = QUOTE;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (isPlain(code)) bytes[at++] = code;
    else if ((at = putSpecial(at, code)) < 0) return putEscaped(start, text);
  }
  bytes[at] = QUOTE;
  return at + 1;
}

/** Takes ASCII, as most stacks are, four bytes at a time. */
function putLongString(start: number, text: string): number {
  const { length } = text;
  if (start + 3 * length + 2 > CAPACITY) return putEscaped(start, text);
  if (length > source.length - 4 || encodeInto(text, source) !== length)
    return putCharacters(start, text);
  let at = start;
  bytes[at++] = QUOTE;
  for (let index = 0; index < length;) {
    const four = sourceView.getInt32(index, true);
    // A byte's top bit comes on if it is a control, a quote, a backslash or DEL.
    const marks =
      (four - 0x20202020) |
      ((four ^ 0x22222222) - 0x01010101) |
      ((four ^ 0x5c5c5c5c) - 0x01010101) |
      (four + 0x01010101);
    if (!(marks & 0x80808080) && index + 4 <= length) {
      view.setInt32(at, four, true);
      index += 4;
      at += 4;
      continue;
    }
    const code = source[index++]!;
    if (isPlain(code)) bytes[at++] = code;
    else if ((at = putSpecial(at, code)) < 0) return putEscaped(start, text);
  }
  bytes[at] = QUOTE;
  return at + 1;
}

/** The common characters that are not one byte as they stand. For any other it gives -1. */
function putSpecial(at: number, code: number): number {
  if (code === QUOTE || code === BACKSLASH || code === 0x0a) {
    bytes[at] = BACKSLASH;
    bytes[at + 1] = code === 0x0a ? 0x6e : code;
    return at + 2;
  }
  // Controls, the block with the separators and the reordering marks, and surrogates.
  if (code < 0xa0 || (code >= 0x2028 && code < 0x2070) || code >> 11 === 0x1b) return -1;
  if (code < 0x800) bytes[at++] = 0xc0 | (code >> 6);
  else {
    bytes[at++] = 0xe0 | (code >> 12);
    bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
  }
  bytes[at] = 0x80 | (code & 0x3f);
  return at + 1;
}

function putEscaped(at: number, text: string): number {
  if (at + text.length > CAPACITY) return OVERFLOW;
  // If the text did not fit whole, `end` is past the capacity.
  const end = at + encodeInto(stringify(text), bytes.subarray(at, CAPACITY + MARGIN));
  return end > CAPACITY ? OVERFLOW : end;
}

export function putBoolean(at: number, value: boolean): number {
  if (value) {
    bytes[at++] = 0x74;
    bytes[at++] = 0x72;
    bytes[at++] = 0x75;
  } else {
    bytes[at++] = 0x66;
    bytes[at++] = 0x61;
    bytes[at++] = 0x6c;
    bytes[at++] = 0x73;
  }
  bytes[at] = 0x65;
  return at + 1;
}

export function putDigits(start: number, number: number, count: number): number {
  for (let at = start + count - 1, rest = number | 0; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return start + count;
}

/** Counts, prices and durations are the commonest numbers, and need no string. */
export function putNumber(at: number, number: number): number {
  const whole = number & 0x3fffffff;
  if (whole === number) return putDigits(at, whole, countDigits(whole));
  // No shorter decimal gives the same double, so these are the digits that JSON has.
  const thousandths = (number * 1000 + 0.5) & 0x3fffffff;
  if (thousandths / 1000 !== number)
    return putAscii(at, Number.isFinite(number) ? "" + number : "null");
  at = putDigits(at, whole, countDigits(whole));
  bytes[at] = 0x2e;
  at = putDigits(at + 1, thousandths - 1000 * whole, 3);
  while (bytes[at - 1] === ZERO) at--;
  return at;
}
