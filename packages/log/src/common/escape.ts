/* eslint-disable no-control-regex -- finding control characters is this file's job */

// C0 and C1 controls, the Unicode line separators, and the marks that reorder what follows them.
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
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
  text.search(CONTROLS) >= 0
    ? text
        .split("\n")
        .map(escapeControls)
        .join("\n")
        .replace(/\n(?![ \]}])/g, "\n  ")
    : text;

// Any style but "conceal", which would hide the lines that follow.
const KEPT = /\t|\r?\n|\x1b\[(?:(?:[345]8;(?:5|2;\d+;\d+);\d+|(?!0*8\D)\d*)(?:;|(?=m))){1,16}m/y;

/** For text that is the program's own, but may have data in it: tabs, line breaks and colours stay. */
export const escapeOwnText = (text: string): string =>
  isPlainAscii(text)
    ? text
    : text.replace(
        CONTROLS,
        (char, at: number) => ((KEPT.lastIndex = at), KEPT.test(text) ? char : escapeChar(char)),
      );

/** The same for a whole line of the program's, whose later lines are indented. */
export const escapeLayout = (text: string): string =>
  escapeOwnText(text).replace(/\n(?![\t \]}])/g, "\n  ");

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

/** A key or a value, in quotes unless it is a single harmless word. */
export const quoteIfNeeded = (text: string): string =>
  /^[\w./:@+-]+$/.test(text) ? text : stringify(text);

/** Undoes percent-encoding. Text that is not well encoded stays as it is. */
export function decodePercents(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
