// An entry as masked text.
import { isError, isPlainObject, peekProperty } from "../../common/kinds.ts";
import { mergeFields } from "../../logger/fields.ts";
import { roots } from "../../logger/tree.ts";
import type { Fields } from "../../logger/types.ts";
import { type Entry, messageOf } from "../entry.ts";
import { detailsOfAll } from "../errors/layout.ts";
import { errorStyle } from "../inspection/inspect.ts";
import type { Message } from "../messages/message.ts";
import { renderMessage } from "../messages/render.ts";
import { Copier } from "../values/copy.ts";
import { rawOf } from "./raw.ts";
import { copySources } from "./record.ts";

/** Whether `value` is a call's fields, with the error in them that the record would have. */
function holdsError(value: unknown): value is Fields {
  try {
    return isPlainObject(value) && !("toJSON" in value) && isError(peekProperty(value, "err"));
  } catch {
    return false;
  }
}

/** An error that comes first or as the field `err` is shown as one that follows the format string. */
function liftErrors(message: Message): Message {
  const { rest, hasLead } = message;
  if (!rest.some(holdsError) && !(hasLead && isError(rest[0]))) return message;
  const errors: unknown[] = [];
  const others = rest.map((value, index) => {
    if (hasLead && !index && isError(value)) return (errors.push(value), []);
    if (!holdsError(value)) return [value];
    const { err, ...fields } = mergeFields(undefined, value);
    errors.push(err);
    return Object.keys(fields).length ? [fields] : [];
  });
  // Words belong to the message, so they stay ahead of the error.
  const lead = hasLead ? others.shift()! : [];
  const later = others.flat();
  const firstFields = later.findIndex(isPlainObject);
  later.splice(firstFields < 0 ? later.length : firstFields, 0, ...errors);
  return { ...message, rest: [...lead, ...later], hasLead: !!lead.length };
}

// eslint-disable-next-line no-control-regex -- a line may start with a colour
const INVISIBLE = /\x1b\[[\d;]*m|\ufe0f|[\u00ad\u200b-\u200f\u2060-\u2064\ufeff]/g;
const TIMESTAMP = /^(?:\d+d )?[+.\d][\w:.+-]* /;
/** One of our level symbols, or a JSON record. */
const START = /^(?:[×‼i*✖⚠ℹ●](?:\s|$)|\{\s*")/;

const visible = (text: string): string => text.replace(INVISIBLE, "");

/** `text` with an indent for each line, of those at `starts`, that could pass for a log line. */
function indentLookalikes(text: string, starts: number[]): string {
  const prefixes = [...roots.values()]
    .map((root) => visible(root.levelMessagePrefix ?? ""))
    .filter(Boolean);
  const isStart = (line: string): boolean =>
    START.test(line) || prefixes.some((prefix) => line.startsWith(prefix));
  let result = "";
  let done = 0;
  for (const start of starts) {
    const end = text.indexOf("\n", start);
    const line = visible(text.slice(start, end < 0 ? undefined : end));
    if (!isStart(line) && !isStart(line.replace(TIMESTAMP, ""))) continue;
    result += `${text.slice(done, start)}  `;
    done = start;
  }
  return result + text.slice(done);
}

/** The message as text, and the lines about its errors that follow it. */
export function maskedContent(
  entry: Entry,
  decorate?: (text: string) => string,
): { message: string; details: string } {
  const { hasColor, inspect } = entry.settings;
  const message = liftErrors(messageOf(rawOf(entry)));
  const errors = new Map<Error, Fields>();
  const text = renderMessage(message, message.rest, {
    hasColor,
    decorate,
    errors,
    guardLines: indentLookalikes,
  });
  const details = errors.size
    ? detailsOfAll([...errors.values()], errorStyle(inspect, hasColor))
    : "";
  return { message: text, details };
}

/** The fields that a text line shows as pairs: the context's, the scope's and the caller. */
export function maskedPairs(entry: Entry): Fields | undefined {
  const { contextFields, bound, stamps, settings } = rawOf(entry);
  if (!contextFields && !bound && !stamps?.caller) return undefined;
  const caller = stamps?.caller ? { caller: stamps.caller } : undefined;
  return copySources(new Copier(settings), [contextFields, bound, caller]);
}
