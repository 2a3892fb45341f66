import { isBig, mark } from "./big-numbers.ts";

/** A string, which may be open, or a bare word or number. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/gs;

/** A token as strict JSON has it. Python writes `NaN`, and some loggers leave a tab in a string. */
function repair(token: string): string {
  if (token[0] === '"')
    // eslint-disable-next-line no-control-regex -- JSON has no place for these
    return token.replace(/[\0-\x1f]/g, (char) => JSON.stringify(char).slice(1, -1));
  if (isBig(token)) return `"${mark(token)}"`;
  return /^(NaN|-?Infinity)$/.test(token) ? `"${token}"` : token;
}

/** The value of a line of JSON as programs really write it, with big numbers marked. Other text gives nothing. */
export function parseJson(text: string): unknown {
  const json = text.endsWith("}") ? text : text.trimEnd().replace(/,$/, "");
  if (!json.endsWith("}")) return undefined;
  try {
    if (!/[:,[]\s*-?\d{16}/.test(json)) return JSON.parse(json);
  } catch {
    // It may yet be repaired.
  }
  try {
    return JSON.parse(json.replace(TOKEN, repair));
  } catch {
    return undefined;
  }
}
