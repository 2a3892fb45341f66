// A log that is one JSON array, or objects that each take several lines, as `gcloud` and `jq` print them.
import { parseJson } from "../reading/json.ts";

/** How such a log starts. */
const START = /^\s*((\{\s*"\w+":\s*)?\[\s*\{\s*"|\{[ \t]*[\r\n]\s*")/;
/** Text that may yet turn out to be that start. */
const UNDECIDED = /^\s*(\[\s*)?(\{\s*)?$/;

/** The most characters of one object. */
const MAX_HELD = 8 << 20;
/** An object that grows past this within a list is passed on in pieces, as it would be too long for a line. */
const MAX_PIECE = 3 << 20;

function flatten(object: string): string | undefined {
  const flat = object.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1");
  return parseJson(object) === undefined ? undefined : `${flat}\n`;
}

/** Puts each top-level object on a line of its own. Once it meets any other text, it passes the rest on unchanged. */
class Flattener {
  /** The text since the last object. It stays unchanged until it has proved to be another object. */
  private held = "";
  /** The brackets that are open. */
  private open = "";
  private isInString = false;
  private isEscaped = false;
  private isOver = false;
  private hasKey = false;

  /** `gap` is what may stand between the objects. */
  constructor(private readonly gap: RegExp) {}

  add(text: string): string {
    if (this.isOver) return text;
    let flat = "";
    let start = 0;
    for (let at = 0; at < text.length && !this.isOver; at++) {
      const isCut =
        text[at] === "," &&
        this.held.length > MAX_PIECE &&
        !this.isInString &&
        /^\{+\[$/.test(this.open);
      if (!isCut && !this.endsObject(text[at]!)) continue;
      const held =
        this.held + text.slice(start, at) + (isCut ? "]".padEnd(this.open.length, "}") : "}");
      const line = flatten(held.slice(held.indexOf("{")));
      if (line) {
        flat += line;
        this.held = this.open.replaceAll("{", '{"rest":');
        start = at + 1;
      } else this.isOver = true;
    }
    this.held += text.slice(start);
    this.isOver ||= this.held.length > MAX_HELD;
    return this.isOver ? flat + this.release() : flat;
  }

  finish(): string {
    return this.open ? this.release() : "";
  }

  /** Gives up the held text. If it starts with the rest of the last object's line, that part is dropped. */
  private release(): string {
    const { held } = this;
    this.held = "";
    return held.replace(/^,?(\s*\])?[ \t]*\r?\n/, "");
  }

  private endsObject(char: string): boolean {
    if (this.isInString) {
      this.isOver = char === "\n";
      if (char === '"' && !this.isEscaped) this.isInString = false;
      this.isEscaped = char === "\\" && !this.isEscaped;
    } else if (!this.open) {
      this.hasKey = false;
      if (char === "{") this.open = char;
      else this.isOver = !this.gap.test(char);
    } else if (char === '"') {
      this.isInString = true;
      this.hasKey = true;
    } else if (char === "}" || char === "]") {
      this.open = this.open.slice(0, -1);
      return !this.open;
    } else if (!this.hasKey) this.isOver = char > " ";
    else if (char === "{" || char === "[") this.open += char;
    return false;
  }
}

/** The same text, with a line for each object if it is such a log. */
export async function* flattenJsonValues(texts: AsyncIterable<string>): AsyncIterable<string> {
  let start: string | undefined = "";
  let flattener: Flattener | undefined;
  for await (let text of texts) {
    if (start !== undefined) {
      start += text;
      text = start;
      if (start.length < 4096 && UNDECIDED.test(start)) continue;
      if (START.test(start.slice(0, 4096)))
        flattener = new Flattener(start.trimStart()[0] === "[" ? /[\s[,\]]/ : /[\s,]/);
      start = undefined;
    }
    yield flattener ? flattener.add(text) : text;
  }
  yield start ?? flattener?.finish() ?? "";
}
