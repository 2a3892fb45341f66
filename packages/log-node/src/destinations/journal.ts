// systemd's journal takes a line's priority from a prefix such as `<3>`.
import { limitLine, readText } from "@emitlog/log/internal";
import type { Entry, Format } from "@emitlog/log/internal/writer";
import { statDescriptor } from "../common/runtime.ts";

/** Child processes inherit the variable, so it counts only for the descriptor that it names. */
export function isJournal(descriptor: number): boolean {
  const stream = readText(process.env, "JOURNAL_STREAM");
  try {
    const stats = stream && statDescriptor(descriptor);
    return !!stats && stream === `${stats.dev}:${stats.ino}`;
  } catch {
    return false;
  }
}

/** The journal takes each line of a record by itself. */
export function withPriority(text: string, levelIndex: number): string {
  const prefix = `<${levelIndex + 3}>`;
  return prefix + text.replaceAll("\n", `\n${prefix}`);
}

/** The journal splits a line at 48 KiB, and that includes its priority. */
const MAX_BYTES = 48 * 1024 - "<3>".length;

/** The entry's `text` as the journal needs it. A structured line that is too long is made again, so that it stays valid. */
export function toJournalLines(text: string, entry: Entry, format: Format): string {
  if (3 * text.length >= MAX_BYTES && Buffer.byteLength(text) >= MAX_BYTES) {
    const { settings } = entry;
    const limits = { ...settings.limits, bytes: MAX_BYTES };
    const whole = format.isStyled
      ? text
      : format.render({ ...entry, settings: { ...settings, limits } });
    text = whole
      .split("\n")
      .map((line) => limitLine(line, MAX_BYTES))
      .join("\n");
  }
  return withPriority(text, entry.levelIndex);
}
