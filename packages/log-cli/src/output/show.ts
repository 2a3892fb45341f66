// Counts, times and tables, as a person reads them.
import { escapeControls } from "@emitlog/log/internal";
import { widthOf } from "@emitlog/log/internal/formats";

export const showCount = (count: number): string => count.toLocaleString("en-US");

export const countOf = (count: number, noun: string): string =>
  `${showCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Local time, with its date and its milliseconds. */
export const showMoment = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 6e4)
    .toISOString()
    .replace("T", " ")
    .slice(0, -1);

/** Escapes a log's text, and splits it into what fits in `room` columns and the rest. */
export function split(text: string, room: number): [fitting: string, rest: string] {
  const safe = escapeControls(text);
  let end = 0;
  let width = 0;
  for (const char of safe) {
    if ((width += widthOf(char)) > room) break;
    end += char.length;
  }
  return [safe.slice(0, end), safe.slice(end)];
}

export const fit = (text: string, room: number): string =>
  split(text, room)[1] ? `${split(text, room - 1)[0]}…` : escapeControls(text);

/** For each row, its cells aligned to the right, with a gap after each. */
export function alignCells(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, index) =>
    rows.reduce((most, row) => Math.max(most, row[index]!.length), 0),
  );
  return rows.map((row) => row.map((cell, index) => `${cell.padStart(widths[index]!)}  `).join(""));
}
