import { parseJson } from "../reading/json.ts";
import { isTimeKey } from "../reading/keys.ts";
import { readTime } from "../reading/levels-and-times.ts";
import type { Item } from "../reading/line-reader.ts";
import { isText } from "../reading/record.ts";

/** JSON that is a whole line, or follows a host's prefix. */
const JSON_LINE = /^(?:.{0,200}?(?:[|\]]:?|\dZ) +)?(\{\s*".*)/s;

/** Whether a line is JSON whose level or time we could not read. Some loggers write no time, and then nothing is unread. */
export function isUnread({ record, text }: Item): boolean {
  if (!record || record.isRaw) return parseJson(JSON_LINE.exec(text)?.[1] ?? "") !== undefined;
  if ((record.level && record.time !== undefined) || !/\},?\s*$/.test(text)) return false;
  const mayBeTime = ([key, value]: [string, unknown]): boolean =>
    (isTimeKey(key) && typeof value !== "number") ||
    readTime(value) !== undefined ||
    (isText(value) && /^[^a-z]{8,}\d:\d\d/.test(value));
  return !record.level || Object.entries(record.fields).some(mayBeTime);
}
