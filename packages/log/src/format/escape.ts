/* eslint-disable no-control-regex -- finding control characters is this file's job */

// C0 and C1 controls, the Unicode line separators, and the marks that reorder what follows them.
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const CONTROLS = /* @__PURE__ */ new RegExp(CONTROL.source, "g");
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
const PLAIN_ASCII_LINES = /^[\n !#-[\]-~]*$/;
const NOT_ASCII = /[^\0-~]/;
const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

const hex = (char: string, length: number): string =>
  char.charCodeAt(0).toString(16).toUpperCase().padStart(length, "0");

const escapeChar = (char: string): string =>
  NAMED[char] ?? (char > "\xff" ? `\\u${hex(char, 4)}` : `\\x${hex(char, 2)}`);

/** Makes data safe to show on one line of a terminal. */
export const escapeControls = (text: string): string =>
  isPlainAscii(text) ? text : text.replace(CONTROLS, escapeChar);

/** The same for a stack or an inspected object: its later lines stay, but none can pass for a log line. */
export const escapeBlock = (text: string): string =>
  CONTROL.test(text)
    ? text
        .split("\n")
        .map(escapeControls)
        .join("\n")
        .replace(/\n(?![ \]}])/g, "\n  ")
    : text;

/** Whether `text` is JSON as it stands, between quotes, at one byte for each character. */
export function isPlainAscii(text: string): boolean {
  // Starting a regular expression takes as long as looking at this many characters.
  if (text.length > 24) return !NOT_PLAIN_ASCII.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code > 126 || code === 34 || code === 92) return false;
  }
  return true;
}

/** The same but for line breaks, as most stacks are. */
export const isPlainAsciiLines = (text: string): boolean => PLAIN_ASCII_LINES.test(text);

/** `text` as a JSON string, which escapes the controls that JSON itself would let through. */
export function quote(text: string): string {
  const json = JSON.stringify(text);
  return NOT_ASCII.test(json) ? json.replace(CONTROLS, (char) => `\\u${hex(char, 4)}`) : json;
}

/** The size of `text` in UTF-8. */
export function byteLength(text: string): number {
  let bytes = text.length;
  if (!NOT_ASCII.test(text)) return bytes;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** Shows where a value was cut. */
export const CUT = "[Truncated]";

/** The longest start of `text` that, marked and then encoded, takes at most `bytes`. */
export function cutToFit(text: string, bytes: number, encode: (text: string) => string): string {
  for (let length = Math.min(text.length, bytes); ;) {
    const encoded = encode(
      text.slice(0, Math.max(length, 0)).replace(/[\ud800-\udbff]$/, "") + CUT,
    );
    const size = byteLength(encoded);
    if (size <= bytes || length <= 0) return encoded;
    length = Math.floor((length * bytes) / size) - 1;
  }
}
