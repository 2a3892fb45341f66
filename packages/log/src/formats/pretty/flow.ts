/** Characters that take two columns of a terminal: those of East Asian scripts. An emoji has two code units anyway. */
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g;

export const widthOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** What starts each line of a record but the first. */
export const INDENT = "    ";

/** Adds words to a line, and goes on below when the line is full. A word is never broken. */
export class Flow {
  text: string;
  /** Whether the current line has nothing but its start. */
  private isFresh = true;

  /** `start` is the first line's beginning, which takes `column` columns. */
  constructor(
    start: string,
    private column: number,
    private readonly width: number,
  ) {
    this.text = start;
  }

  /** Adds a space and `word`, which is shown as `styled`. */
  add(word: string, styled: string = word): void {
    if (this.width < Infinity) {
      const size = widthOf(word);
      if (
        this.column + 1 + size > this.width &&
        (!this.isFresh || INDENT.length + size <= this.width)
      )
        this.breakLine();
      this.column += 1 + size;
      this.isFresh = false;
    }
    this.text += ` ${styled}`;
  }

  addWords(text: string): void {
    if (this.width === Infinity) this.add(text);
    else for (const word of text.split(" ")) this.add(word);
  }

  breakLine(): void {
    // The next word's space completes the indent.
    this.text += `\n${INDENT.slice(1)}`;
    this.column = INDENT.length - 1;
    this.isFresh = true;
  }
}
