import type { Entry } from "../entry/entry.ts";
import type { Bytes } from "../text/bytes.ts";

/** How a line is laid out. */
export interface Format {
  /** Whether its lines are for a person, and so may have colour. */
  isStyled?: boolean;
  /** The entry's line, without a line ending. */
  render(entry: Entry): string;
  /** Adds the same line to `out`, for a format that can do without the string. */
  encode?(entry: Entry, out: Bytes): void;
}
