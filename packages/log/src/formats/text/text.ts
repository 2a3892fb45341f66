import type { Entry } from "../../records/entry.ts";
import type { Fields } from "../../logger/types.ts";
import { maskedPairs } from "../../records/views/text.ts";
import { escapeControls, quoteIfNeeded } from "../../common/escape.ts";
import { detailsOfAll, headlineOf, isErrorData } from "../../records/errors/layout.ts";
import { errorStyle } from "../../records/inspection/inspect.ts";
import type { Format } from "../format.ts";

export const textFormat: Format = {
  isStyled: true,
  isText: true,
  render: (entry) => entry.settings.renderText!(entry),
};

/** `line` with the context, scoped fields and caller as ` key=value` pairs, ahead of any error's details. */
export function addPairs(line: string, entry: Entry): string {
  const fields = maskedPairs(entry);
  if (!fields) return line;
  const { settings, details } = entry;
  const errors: Fields[] = [];
  let pairs = "";
  for (const [key, value] of Object.entries(fields)) {
    if (key === "err" && isErrorData(value)) {
      errors.unshift(value);
      pairs = ` ${escapeControls(headlineOf(value))}${pairs}`;
      continue;
    }
    if (isErrorData(value)) errors.push(value);
    const data = isErrorData(value) ? headlineOf(value) : value;
    pairs += ` ${quoteIfNeeded(key)}=${typeof data === "string" ? quoteIfNeeded(data) : escapeControls(JSON.stringify(data))}`;
  }
  const end = line.endsWith(details) ? line.length - details.length : line.length;
  const more = detailsOfAll(errors, errorStyle(settings.inspect, settings.hasColor), !!details);
  return line.slice(0, end) + pairs + line.slice(end) + more;
}
