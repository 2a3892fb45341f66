import { type Entry, messageOf } from "../entry/entry.ts";
import { structure } from "../entry/structure.ts";
import { mergeFields } from "../logger/fields.ts";
import type { Level } from "../logger/levels.ts";
import type { Fields, Logger } from "../logger/types.ts";
import type { Message } from "../message/message.ts";
import { renderMessage } from "../message/render.ts";
import { getDefaultNamespace } from "../settings/default-namespace.ts";
import { escapeControls, quoteIfNeeded } from "../text/escape.ts";
import { Copier } from "../values/copy.ts";
import { detailsOfAll, headlineOf, isErrorData } from "../values/error-layout.ts";
import { errorStyle } from "../values/inspect.ts";
import { isError, isPlainObject } from "../values/kinds.ts";
import type { Format } from "./format.ts";
import { copyFields } from "./record.ts";

export const textFormat: Format = {
  isStyled: true,
  isText: true,
  render: (entry) => entry.settings.renderText!(entry),
};

/** The symbol that starts a text line at each level. */
export const levelSymbols: Record<Level, string> = {
  debug: "●",
  info: "ℹ",
  notice: "ℹ",
  warning: "⚠",
  error: "✖",
};

/** A logger's namespace without the default one, which leaves `:db` of `shop:db`. */
export function shortenNamespace(logger: Logger): string | null {
  const { namespace, namespaceTokens } = logger;
  if (!namespace) return null;
  const first = namespaceTokens[0]!;
  const shown = first === getDefaultNamespace() ? namespace.slice(first.length) : namespace;
  // Only a stand-in's namespace can hold any character.
  return (typeof logger === "function" ? shown : escapeControls(shown)) || null;
}

/** Whether `value` is a call's fields, with the error in them that the record would have. */
function holdsError(value: unknown): value is Fields {
  try {
    return (
      isPlainObject(value) &&
      !("toJSON" in value) &&
      isError(Object.getOwnPropertyDescriptor(value, "err")?.value)
    );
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

/** The message as text, followed by the details of its errors. */
export function renderContent(entry: Entry, decorate?: (text: string) => string): string {
  const { hasColor, inspect } = entry.settings;
  const message = liftErrors(messageOf(entry));
  const errors = new Map<Error, Fields>();
  const text = renderMessage(message, message.rest, { hasColor, decorate, errors });
  entry.details = errors.size
    ? detailsOfAll([...errors.values()], errorStyle(inspect, hasColor))
    : "";
  return text + entry.details;
}

/** `line` with the context, scoped fields and caller as ` key=value` pairs, ahead of any error's details. */
export function addPairs(
  line: string,
  { context, bound, stamps, settings, details }: Entry,
): string {
  if (!context && !bound && !stamps?.caller) return line;
  const own = stamps?.caller ? [{ caller: stamps.caller }] : [];
  const fields = copyFields(
    new Copier(settings),
    structure(own, undefined, context?.fields, bound),
  );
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
