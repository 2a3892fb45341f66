/* eslint-disable no-control-regex -- a line may start with a colour */
import { roots } from "../../logger/tree.ts";

const INVISIBLE = /\x1b\[[\d;]*m|\ufe0f|[\u00ad\u200b-\u200f\u2060-\u2064\ufeff]/g;
const TIMESTAMP = /^(?:\d+d )?[+.\d][\w:.+-]* /;
/** One of our level symbols, or a JSON record. */
const START = /^(?:[×‼i*✖⚠ℹ●](?:\s|$)|\{\s*")/;

const visible = (text: string): string => text.replace(INVISIBLE, "");

/** `text` with an indent for each line, of those at `starts`, that could pass for a log line. */
export function indentLookalikes(text: string, starts: number[]): string {
  const prefixes = [...roots.values()]
    .map((root) => visible(root.levelMessagePrefix ?? ""))
    .filter(Boolean);
  const isStart = (line: string): boolean =>
    START.test(line) || prefixes.some((prefix) => line.startsWith(prefix));
  let result = "";
  let done = 0;
  for (const start of starts) {
    const end = text.indexOf("\n", start);
    const line = visible(text.slice(start, end < 0 ? undefined : end));
    if (!isStart(line) && !isStart(line.replace(TIMESTAMP, ""))) continue;
    result += `${text.slice(done, start)}  `;
    done = start;
  }
  return result + text.slice(done);
}
