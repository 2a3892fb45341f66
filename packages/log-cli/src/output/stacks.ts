// Stacks as other loggers write them, for a person to read.
import { isObject } from "@emitlog/log/internal";
import { isText, type ReadRecord } from "../reading/record.ts";

const STACK_KEYS =
  "stack stacktrace stack_trace stackTrace StackTrace exc_info exception Exception @x trace".split(
    " ",
  );

/** `at f (…)`, a file with its line's number, or Python's `line 3`. */
const FRAME = /^\s*at .+[)>\d]\s*$|[/\\(][\w.-]+\.\w+[:(]\d|[a-z]:\d+:(\d+$|in )|, line \d/m;

const isFrame = (item: unknown): boolean =>
  isObject(item) ? Object.keys(item).some((key) => /^line/i.test(key)) : FRAME.test(String(item));

const toLine = (frame: unknown): string =>
  isObject(frame) ? Object.values(frame).join(" ") : String(frame);

function toLines(stack: unknown): string[] | undefined {
  if (Array.isArray(stack))
    return stack.length ? stack.map(toLine).join("\n").split("\n") : undefined;
  return isText(stack) && stack.trim().includes("\n") ? stack.trimEnd().split(/\r?\n/) : undefined;
}

/** Takes a stack that the layout would show as one value out of `record`, and gives its lines. */
export function takeStack({ fields, error }: ReadRecord): string[] | undefined {
  if (error && !Array.isArray(error.stack)) return undefined;
  const owner = error ?? fields;
  for (const key of STACK_KEYS) {
    const lines = owner[key] === undefined ? undefined : toLines(owner[key]);
    // A list under another key is as likely to be data.
    if (!lines || (key !== "stack" && !isText(owner[key]))) continue;
    // A stack is shown without its key, so a field has to prove that it is one.
    if (!error && ![owner[key]].flat().some(isFrame)) continue;
    delete owner[key];
    return lines;
  }
}
