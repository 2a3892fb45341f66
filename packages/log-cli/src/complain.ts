import { escapeControls } from "@emitlog/log/internal";

export function complain(message: string, exitCode?: number): void {
  process.stderr.write(`emitlog: ${escapeControls(message)}\n`);
  if (exitCode) process.exitCode = exitCode;
}

/** A system error's message without its code and its call. */
export const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1");
