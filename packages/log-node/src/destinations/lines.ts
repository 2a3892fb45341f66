/** Whole lines, each with its line ending. */
export interface Lines {
  /** Text, or an array whose first `size` bytes they are. The array is used again for the next ones. */
  data: string | Uint8Array;
  size: number;
  /** How many records they are. */
  count: number;
  /** The level of the most severe of them. */
  levelIndex: number;
  /** When they were logged, or 0 if that is not known. It saves a destination from reading the clock, which costs a tenth of a write. */
  time: number;
  /** The least number of outputs deep that any of them was logged. */
  depth: number;
}

export const toText = ({ data, size }: Pick<Lines, "data" | "size">): string =>
  typeof data === "string" ? data : Buffer.from(data.buffer, data.byteOffset, size).toString();

export const NEWLINE = 0x0a;

export const countLineEnds = (bytes: Uint8Array): number =>
  bytes.filter((byte) => byte === NEWLINE).length;
