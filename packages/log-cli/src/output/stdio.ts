// The command's stdout and stderr.
import { escapeControls } from "@emitlog/log/internal";
import {
  type ColorLevel,
  DEFAULT_COLUMNS,
  isTerminal,
  readColorSettings,
} from "@emitlog/log-node/internal";
import { once } from "node:events";

export function complain(message: string, exitCode?: number): void {
  process.stderr.write(`emitlog: ${escapeControls(message)}\n`);
  if (exitCode) process.exitCode = exitCode;
}

/** A system error's message without its code and its call. */
export const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^E[A-Z]+: ([^,]*).*/s, "$1");

export async function write(texts: AsyncIterable<string>): Promise<void> {
  for await (const text of texts)
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function exitOnWriteError(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== "EPIPE") complain(`Cannot write: ${reasonOf(error)}`, 1);
    process.exit();
  });
}

/** How stdout shows text. A pipe has no width. */
export function readScreen(): { colorLevel: ColorLevel; columns(): number | undefined } {
  const hasWidth = isTerminal(1);
  return {
    colorLevel: readColorSettings(process.env, () => {})(hasWidth),
    columns: () => (hasWidth ? process.stdout.columns || DEFAULT_COLUMNS : undefined),
  };
}
