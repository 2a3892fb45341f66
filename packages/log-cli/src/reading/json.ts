import type { Fields } from "@emitlog/log";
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

const HEAD = /^\{"(level|time)":(\d+|"[\w:.+-]*"),"(level|time)":(\d+|"[\w:.+-]*")[,}]/;

/** pino writes a field `time` or `level` after its own, and of a repeated key, JSON keeps the last. */
function restoreHead(data: Fields, json: string): Fields {
  const rest = json.indexOf(",", json.indexOf(",") + 1);
  const head = (json.includes('time"', rest) || json.includes('level"', rest)) && HEAD.exec(json);
  for (let at = 1; head && at < 5; at += 2) {
    const key = head[at]!;
    const token = head[at + 1]!;
    const value =
      token[0] === '"' ? token.slice(1, -1) : isBig(token) ? mark(token) : Number(token);
    if (data[key] !== value) {
      data[`_${key}`] = data[key];
      data[key] = value;
    }
  }
  return data;
}

/** The value of a line of JSON as programs really write it, with big numbers marked. Other text gives nothing. */
export function parseJson(text: string): unknown {
  const json = text.endsWith("}") ? text : text.trimEnd().replace(/,$/, "");
  if (!json.endsWith("}")) return undefined;
  try {
    if (!/[:,[]\s*-?\d{16}/.test(json)) return restoreHead(JSON.parse(json), json);
  } catch {
    // It may yet be repaired.
  }
  try {
    return restoreHead(JSON.parse(json.replace(TOKEN, repair)), json);
  } catch {
    return undefined;
  }
}
