import type { Fields } from "@emitlog/log";
import { escapeControls, stripColors } from "@emitlog/log/internal";
import { parseJson, unmark } from "./big-numbers.ts";
import { parseLogfmt } from "./logfmt.ts";
import { type ReadRecord, readRecord } from "./readers.ts";

/** What `docker compose logs`, `kubectl logs` and container runtimes put before a line, and the journal's priority. */
const PREFIX =
  /^(?:[\w.-]+ +\| )?(?:\[[\w./-]+\] )?(?:\d{4}-[\d-]+T[\d:.]+(?:Z|[+-][\d:]+) (?:std(?:out|err) F )?)?(?:<\d>)?[ \t]*/;

/** How readable text starts a record. */
const LOOKALIKE = /^\d{4}-\d\d-\d\d [\d:.]+ +[A-Z]/;

function parse(text: string): ReadRecord | undefined {
  const data = text[0] === "{" ? parseJson(text) : /^[\w.]+=/.test(text) && parseLogfmt(text);
  return data ? readRecord(data as Fields, text) : undefined;
}

/** Makes the function from a log's line to what is printed for it: whole lines, or nothing. */
export const createTranslator =
  (isSelected: (record: ReadRecord) => boolean, render: (record: ReadRecord) => string) =>
  (given: string): string => {
    const line = stripColors(given);
    const prefix = line[0] === "{" ? "" : PREFIX.exec(line)![0];
    const text = prefix ? line.slice(prefix.length) : line;
    try {
      const record = parse(text);
      if (record)
        return isSelected(record) ? `${prefix.trimStart()}${unmark(render(record))}\n` : "";
    } catch {
      // It only starts as a record does, or is nested too deep to show.
    }
    const indent = LOOKALIKE.test(text.replace(/\p{Cf}/gu, "")) ? "  " : "";
    return `${(prefix + indent + text).split("\t").map(escapeControls).join("\t")}\n`;
  };
