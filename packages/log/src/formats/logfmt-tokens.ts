// The tokens of logfmt, as go-logfmt reads them.
import { stringify } from "../common/escape.ts";

/** A key cannot be quoted, so what it may not hold becomes `_`. */
export const toLogfmtKey = (key: string): string =>
  key.replace(/[^!#-<>-~\p{L}\p{M}\p{N}]/gu, "_") || "_";

/** Whether text would be read back as a number, a boolean, `null` or an empty container. */
export const isLiteral = (text: string): boolean =>
  /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null|\[\]|\{\})$/.test(text);

export const toLogfmtString = (text: string): string =>
  /^[!#-<>-[\]-~]+$/.test(text) && !isLiteral(text) ? text : stringify(text);
