// Tells without parsing that a line is a record. Only then may a search pass over it, since any other line may be a crash.

const STRING = String.raw`"[^"\\\0-\x1f]*"`;
const SCALAR = String.raw`${STRING}|-?(?:0|[1-9]\d*)(?:\.\d{1,6})?|true|false|null`;

/** JSON that nests no deeper than `depth`. A comma must have something after it. */
function valuePattern(depth: number): string {
  if (!depth) return `(?:${SCALAR})`;
  const inner = valuePattern(depth - 1);
  return String.raw`(?:${SCALAR}|\{(?:${STRING}:${inner}(?:,(?=")|(?=\})))*\}|\[(?:${inner}(?:,(?!\])|(?=\])))*\])`;
}

const LEVEL = `"level":(?:[1-6]0|"(?:error|warn|warning|notice|info|debug)")`;
const TIME = String.raw`"time":(?:[1-9]\d{12}|"\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z")`;
const PLAIN_RECORD = new RegExp(
  String.raw`^\{(?:${TIME},${LEVEL}|${LEVEL},${TIME})(?:,${STRING}:${valuePattern(3)})*\}$`,
);

/** Whether `line` is valid JSON that starts as ours or pino's does, and has no escape that could hide some text. */
export const isPlainRecord = (line: string): boolean =>
  line.length < 1 << 14 && PLAIN_RECORD.test(line);
