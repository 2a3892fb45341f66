import type { Level, Logger } from "@emitlog/log";
import {
  ansiColor,
  basicColors,
  levelSymbols,
  paint,
  pickColor,
  richColors,
  shortenNamespace,
  stripColors,
} from "@emitlog/log/internal";
import { type ColorLevel, readColorSettings } from "../common/color-level.ts";
import { isTerminal } from "../common/runtime.ts";

/** For terminals whose font may lack the usual symbols, and for files. */
const plainSymbols: Record<Level, string> = {
  debug: "*",
  info: "i",
  notice: "i",
  warning: "‼",
  error: "×",
};
const symbolColors = {
  debug: "grey",
  info: "brightBlue",
  notice: "yellow",
  warning: "brightYellow",
  error: "brightRed",
} as const;

// The writer's statics are read without an instance. There is one master writer, so one level.
let activeLevel: ColorLevel | undefined;
const prefixesByLevel: Record<Level, string>[] = [];

/** The running writer's colours, or before it starts those of stderr. */
export const getColorLevel = (): ColorLevel =>
  activeLevel ?? readColorSettings({}, () => {})(isTerminal(2));

export function setColorLevel(level: ColorLevel | undefined): void {
  activeLevel = level;
}

export function getLevelPrefixes(): Record<Level, string> {
  const level = getColorLevel();
  const symbols = level > 1 && process.platform !== "win32" ? levelSymbols : plainSymbols;
  const prefix = ([name, symbol]: [string, string]): string[] => [
    name,
    level ? paint(symbolColors[name as Level], symbol) : symbol,
  ];
  return (prefixesByLevel[level] ??= Object.fromEntries(
    Object.entries(symbols).map(prefix),
  ) as Record<Level, string>);
}

/** The namespace, in the colour of its first token, unless the logger has a `namespaceAnsiColor`. */
export function resolveNamespacePrefix(
  logger: Logger & { namespaceAnsiColor?: number },
): string | null {
  const name = shortenNamespace(logger);
  const level = getColorLevel();
  if (!name || !level) return name;
  const color =
    logger.namespaceAnsiColor ??
    pickColor(logger.namespaceTokens[0]!, level > 1 ? richColors : basicColors);
  return `${ansiColor(color)};1m${name}\x1b[39;22m`;
}

/** A line that was styled for a terminal, as a destination without colour gets it. */
export function removeColors(line: string, level: Level): string {
  return stripColors(line.replace(getLevelPrefixes()[level], plainSymbols[level]));
}
