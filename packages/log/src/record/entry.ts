import { type Context, shared } from "../logger/shared.ts";
import type { Fields, LogEvent, Logger } from "../logger/types.ts";
import { isError, isPlainObject, resolveDeferred } from "./kinds.ts";
import type { Settings } from "./settings.ts";
import { bindArguments, type Formatters, type Piece } from "./template.ts";

/** On an event's logger: placeholders of its own, as the `debug` API has them. */
export const FORMATTERS: unique symbol = Symbol.for("emitlog.formatters");

/** A log call taken apart, once, for all formats. Its values are still the caller's own. */
export interface Entry {
  settings: Settings;
  time: number;
  logger: Logger;
  formatters: Formatters | undefined;
  /** Whether `%o` stays on one line, as the `debug` API promises. */
  isFlat: boolean;
  /** The format string, matched with its arguments. */
  pieces: Piece[];
  /** Whether the format string was the call's first argument, which text writes as it is. */
  isTrusted: boolean;
  /** The arguments that no placeholder took. */
  rest: unknown[];
  /** Whether the first of `rest` stood before the format string. */
  hasLead: boolean;
  /** The fields that every record starts from: the writer's. */
  base: Fields | undefined;
  context: Context | undefined;
  /** The fields bound by `with`. */
  bound: Fields | undefined;
  /** What the platform adds under keys of its own, such as the caller or a request id. */
  stamps: Fields | undefined;
  /** Whether it waits in the history, so that its values may have changed since. */
  isKept?: boolean;
  /** Finished forms, so that outputs share the work and a kept record stays as it was. */
  json?: string;
  /** Whether `json` is known to take one byte for each character. */
  isAscii?: boolean;
  pretty?: string;
  record?: string;
}

const NO_PIECES: Piece[] = [];

export function createEntry(
  { logger, messageTokens, fields }: LogEvent,
  settings: Settings,
): Entry {
  let tokens = messageTokens;
  for (let index = 0; index < tokens.length; index++) {
    const value = resolveDeferred(tokens[index]);
    if (Object.is(value, tokens[index])) continue;
    if (tokens === messageTokens) tokens = [...tokens];
    tokens[index] = value;
  }
  const own = (logger as { [FORMATTERS]?: Formatters })[FORMATTERS];
  const formatters = own ? { ...settings.formatters, ...own } : settings.formatters;
  const first = tokens[0];
  const isTrusted = typeof messageTokens[0] === "string";
  const hasLead =
    !isTrusted && typeof tokens[1] === "string" && (isPlainObject(first) || isError(first));
  const entry: Entry = {
    settings,
    // A test's stub of the clock may answer nothing.
    time: Date.now() || 0,
    logger,
    formatters,
    isFlat: own !== undefined,
    pieces: NO_PIECES,
    isTrusted,
    rest: tokens,
    hasLead,
    base: settings.fields,
    context: shared.context?.getStore(),
    bound: fields,
    stamps: undefined,
    json: undefined,
    isAscii: false,
  };
  if (isTrusted || hasLead) bindArguments(entry, tokens, hasLead ? 1 : 0);
  return entry;
}

/** On an event: its entry, once it has one. */
export const ENTRY: unique symbol = Symbol.for("emitlog.entry");

export type WrittenEvent = LogEvent & { [ENTRY]?: Entry };
