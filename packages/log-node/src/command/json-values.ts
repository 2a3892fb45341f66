// A log that is one JSON array, or objects that each take several lines, as `gcloud` and `jq` print them.

/** How such a log starts. */
const START = /^\s*(\[\s*\{\s*"|\{[ \t]*[\r\n]\s*")/;
/** Text that may yet turn out to be that start. */
const UNDECIDED = /^\s*(\[\s*)?(\{\s*)?$/;

/** Puts each top-level object on a line of its own. At any other text, it passes the rest on as it is. */
class Flattener {
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private isOver = false;

  add(text: string): string {
    let flat = "";
    let kept = 0;
    for (let at = 0; at < text.length && !this.isOver; at++) {
      const replacement = this.take(text[at]!);
      if (replacement === undefined) continue;
      flat += text.slice(kept, at) + replacement;
      kept = at + 1;
    }
    return flat + text.slice(kept);
  }

  /** What replaces `char`, if anything does. */
  private take(char: string): string | undefined {
    if (this.isInString) {
      this.isOver = char === "\n";
      if (char === '"' && !this.isEscaped) this.isInString = false;
      this.isEscaped = char === "\\" && !this.isEscaped;
    } else if (char <= " " || (!this.depth && "[,]".includes(char))) return "";
    else if (char === "{") this.depth++;
    else if (!this.depth) this.isOver = true;
    else if (char === '"') this.isInString = true;
    else if (char === "}" && !--this.depth) return "}\n";
  }
}

/** The same text, with a line for each object if it is such a log. */
export async function* flattenJsonValues(texts: AsyncIterable<string>): AsyncIterable<string> {
  let start: string | undefined = "";
  let flattener: Flattener | undefined;
  for await (let text of texts) {
    if (start !== undefined) {
      text = start += text;
      if (start.length < 4096 && UNDECIDED.test(start)) continue;
      if (START.test(start.slice(0, 4096))) flattener = new Flattener();
      start = undefined;
    }
    yield flattener ? flattener.add(text) : text;
  }
  if (start) yield start;
}
