// What a level in another program's log means. Each function gives nothing where that is in doubt.
import { DEBUG, ERROR, isObject, stripColors, thresholds, WARNING } from "@emitlog/log/internal";
import { LEVEL_INDEXES } from "@emitlog/log/internal/adapters";
import { isText } from "./record.ts";

const INFO = thresholds.info;

const toPairs = <Value>(words: string, value: Value): [string, Value][] =>
  words.split(" ").map((word) => [word, value]);

const RANKS = new Map([
  ...LEVEL_INDEXES,
  ...toPairs("emergency panic dpanic severe exception", ERROR),
  ...toPairs("information informational log default", INFO),
]);

/** Short forms, and the words of Java and .NET. */
const ALIASES = new Map([
  ...toPairs("f ftl crt pnc", "fatal"),
  ...toPairs("e eror erro fail", "error"),
  ...toPairs("w wrn", "warning"),
  ...toPairs("i inf config", "info"),
  ...toPairs("d dbg dbug debu trc trce vrb fine finer finest", "debug"),
]);

/** A word, perhaps in brackets, after the name of its kind as in `LOG_ERR`, or with an offset as in `INFO+2`. */
const LEVEL_WORD = /^\W*(?:(?:log|level|severity)\w*[._])?([a-z]+)(?:[+-]?\d)?\W*$/;

/** The level index for a level's name, or for one of pino's numbers. */
export function rankOf(level: unknown): number | undefined {
  if (isText(level)) return RANKS.get(level) ?? RANKS.get(level.trim().toLowerCase());
  if (typeof level !== "number" || level < 10 || level >= 100) return undefined;
  return level >= 50 ? ERROR : level >= 40 ? WARNING : level >= 30 ? INFO : DEBUG;
}

/**
 * Reads a level as a name or a number that `rankOf` knows. It may have colours or capitals, be a short
 * form, or be an object with a name.
 */
export function readLevel(value: unknown): string | number | undefined {
  if (isObject(value)) return Object.values(value).filter(isText).map(readLevel).find(isText);
  if (!isText(value) || RANKS.has(value))
    return rankOf(value) === undefined ? undefined : (value as string);
  const text = stripColors(value).toLowerCase();
  const word = LEVEL_WORD.exec(text)?.[1] ?? "";
  return RANKS.has(word) ? word : (ALIASES.get(word) ?? readLevel(Number(text) || 0));
}

export const isFatalLevel = (level: unknown): boolean =>
  isText(level)
    ? /^(fatal|crit|alert|emerg|panic)/.test(level)
    : typeof level === "number" && level >= 60;

/** The name for one of syslog's numbers, which count down from 7. */
export const nameOfPriority = (priority: unknown): string | undefined =>
  "emerg alert crit error warning notice info debug".split(" ")[parseInt(priority as string)];
