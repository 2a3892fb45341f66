// Which parts of a message are data, so that messages that differ only in those count as one.

/** A word with its quoted parts, which may have spaces. */
const WORD = /(?:(?<!\w)"[^"\n]*"|(?<!\w)'[^'\n]*'|[^\s])+/g;
/** A word that is quoted, assigned, or a path or a host's name. */
const DATA_WORD = /["`=/]|(?<!\w)'|\w\.\w/;

/** Each word that is tried costs a copy of its message. */
const MAX_WORDS = 16;

/** `text` with `#` for each id, number and mail address, and for the values that a query or a call was given. */
export const generalize = (text: string): string =>
  text
    .replace(/\b(params|parameters|bindings|values|args|arguments|input): .*/gis, "$1: #")
    .replace(/(?<![\w.+-])[\w.+-]+@[\w-]+(\.[\w-]+)+/g, "#")
    .replace(/[\w-]+/g, (word) => (word.length >= 6 && /\d/.test(word) ? "#" : word))
    .replace(/\d+(\.\d+)*/g, "#");

/** A word that may be data, and how many messages must differ in it alone to show that. */
export interface Variable {
  word: string;
  variants: number;
}

/**
 * The words that may be data. One that looks like data needs three variants. Any other needs eight, and
 * words around it.
 */
export function listVariables(text: string): Variable[] {
  const words = text.match(WORD) ?? [];
  return [...new Set(words)]
    .filter((word) =>
      DATA_WORD.test(word) ? words.length > 1 : words.length > 2 && words.length <= MAX_WORDS,
    )
    .slice(-MAX_WORDS)
    .map((word) => ({ word, variants: DATA_WORD.test(word) ? 3 : 8 }));
}

export const maskWord = (text: string, word: string): string =>
  text.replace(WORD, (each) => (each === word ? "#" : each));
