// `--related`: the lines that share a value with one that was found.
import { detach } from "../input/lines.ts";
import { showCount } from "../output/show.ts";
import type { Item } from "../reading/line-reader.ts";
import { valuesAt } from "../reading/paths.ts";
import { textOf } from "../reading/record.ts";

/** The most lines of a pipe that are kept, and the most characters. */
const MAX_LINES = 50_000;
const MAX_CHARACTERS = 16_000_000;
/** How many values of found lines are surely remembered from a pipe. */
const MAX_FOUND = 250_000;

/** The record's values under `keys`, each as `key=value`. Empty values are left out, since they relate nothing. */
export function listLinks({ record }: Item, keys: string[]): string[] {
  if (!record) return [];
  return keys.flatMap((key) =>
    valuesAt(record, key).flatMap((value) =>
      value === null || value === "" ? [] : `${key}=${textOf(value)}`,
    ),
  );
}

/** A Bloom filter: a set in fixed memory, which may claim a text that it was never given. */
class Traces {
  private bits: Uint8Array | undefined;

  add(text: string): void {
    this.bits ??= new Uint8Array(2 ** 24);
    for (const place of placesOf(text)) this.bits[place >>> 3]! |= 1 << (place & 7);
  }

  mayHave(text: string): boolean {
    const { bits } = this;
    return !!bits && placesOf(text).every((place) => bits[place >>> 3]! & (1 << (place & 7)));
  }
}

const placesOf = (text: string): number[] =>
  [0x01000193, 0x5bd1e995, 0x27d4eb2f].map((factor) => {
    let hash = text.length;
    for (let at = 0; at < text.length; at++)
      hash = Math.imul((hash ^ (hash >>> 15)) + text.charCodeAt(at), factor);
    return hash >>> 5;
  });

interface Held {
  links: string[];
  passes: boolean;
  size: number;
  show(): string;
}

/**
 * `--related` for input that can be read only once. It holds lines back, so that a found line can bring
 * earlier ones along in their order.
 */
export class RelatedWindow {
  private held: Held[] = [];
  /** Where the lines that are still held start. */
  private start = 0;
  private size = 0;
  private hasNews = false;
  private found = new Set<string>();
  private foundEarlier = new Set<string>();
  private readonly dropped = new Traces();
  private wasTooSmall = false;

  constructor(private readonly keys: string[]) {}

  /** Adds a line, and returns the text of the wanted lines that it pushes out. `passes` is the filters' verdict. */
  add(item: Item, passes: boolean, show: () => string): string {
    const links = listLinks(item, this.keys);
    if (!passes && !links.length) return "";
    if (passes && !item.record?.isRaw) for (const link of links) this.addFound(link);
    const line = { links, passes, size: item.text.length, show };
    this.hasNews ||= this.isWanted(line);
    this.held.push(line);
    this.size += line.size;
    let text = "";
    while (this.held.length - this.start > MAX_LINES || this.size > MAX_CHARACTERS)
      text += this.release();
    return text;
  }

  /** Shows the wanted lines now. The others stay, as a later line may yet find them. */
  flush(): string {
    if (!this.hasNews) return "";
    const lines = this.held.slice(this.start);
    this.held = lines.filter((line) => !this.isWanted(line));
    this.start = 0;
    this.hasNews = false;
    this.size = this.held.reduce((sum, { size }) => sum + size, 0);
    return lines.map((line) => (this.isWanted(line) ? line.show() : "")).join("");
  }

  /** The warning that lines may be missing, if that has happened since the last call. */
  takeRemark(): string | undefined {
    if (!this.wasTooSmall) return undefined;
    this.wasTooSmall = false;
    return `The window of --related was too small, so some lines may be missing. It holds up to ${showCount(MAX_LINES)} lines of a pipe. Save the log, and name the file`;
  }

  private isWanted({ passes, links }: Held): boolean {
    return passes || links.some((link) => this.found.has(link) || this.foundEarlier.has(link));
  }

  private addFound(link: string): void {
    this.wasTooSmall ||= this.dropped.mayHave(link);
    if (this.found.add(detach(link)).size < MAX_FOUND) return;
    this.wasTooSmall ||= this.foundEarlier.size > 0;
    this.foundEarlier = this.found;
    this.found = new Set();
  }

  private release(): string {
    const line = this.held[this.start]!;
    delete this.held[this.start++];
    if (this.start > MAX_LINES) {
      this.held = this.held.slice(this.start);
      this.start = 0;
    }
    this.size -= line.size;
    if (this.isWanted(line)) return line.show();
    for (const link of line.links) this.dropped.add(link);
    return "";
  }
}
