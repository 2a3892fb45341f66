/* eslint-disable no-control-regex -- finding control characters is this file's job */

// C0 and C1 controls, the Unicode line separators, and the marks that reorder what follows them.
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const CONTROLS = /* @__PURE__ */ new RegExp(CONTROL.source, "g");
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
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

/** The same for a line that the program has laid out around data: its tabs and colours stay too. */
export const escapeLayout = (text: string): string =>
  CONTROL.test(text)
    ? text
        .replace(CONTROLS, (char, at: number) =>
          /^([\t\n]|\x1b\[[\d;]*m)/.test(text.slice(at, at + 64)) ? char : escapeChar(char),
        )
        .replace(/\n(?![\t \]}])/g, "\n  ")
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

/** Plain data as JSON, which also escapes the controls that JSON itself would let through. */
export function stringify(data: unknown): string {
  const json = JSON.stringify(data);
  return NOT_ASCII.test(json) ? json.replace(CONTROLS, (char) => `\\u${hex(char, 4)}`) : json;
}
