// systemd's journal takes a line's priority from a prefix such as `<3>`.
import { readText } from "@emitlog/log/internal";
import { statDescriptor } from "./stat.ts";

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
