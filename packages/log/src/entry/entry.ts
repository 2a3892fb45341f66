import { currentContext } from "../context/context.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields, LogEvent, Logger } from "../logger/types.ts";
import {
  type Message,
  type MessageSettings,
  parseMessage,
  substitutedError,
} from "../message/message.ts";
import type { Formatters } from "../message/template.ts";
import type { WriterOptions } from "../settings/options.ts";
import { FORMATTERS } from "./stand-in.ts";
import { type Structure, structure } from "./structure.ts";

/** The checked settings that turn a call into a line. `capture` of any copy of the core reads them. */
export interface Settings extends MessageSettings {
  fields?: Fields;
  transform?: WriterOptions["transform"];
  serializers?: WriterOptions["serializers"];
  /** Whether text is styled. */
  hasColor: boolean;
  /** Makes an entry's text line with the writer's methods. */
  renderText?(entry: Entry): string;
}

/** A log call, with all that holds only at its moment. It is made once, and handed on. */
export interface Entry {
  settings: Settings;
  event: LogEvent;
  time: number;
  logger: Logger;
  levelIndex: number;
  /** The fields that every record starts from: the writer's. */
  base: Fields | undefined;
  context: Context | undefined;
  /** The fields bound by `with`. */
  bound: Fields | undefined;
  /** Fields that win over all others, such as the span's ids. */
  added: Fields | undefined;
  /** What the platform adds under keys of its own, such as the caller or a request id. */
  stamps: Fields | undefined;
  /** Read these two with `messageOf` and `structureOf`. */
  message: Message | undefined;
  structure: Structure | undefined;
  /** The end of the text's content: the lines about its errors, which come after the pairs. */
  details: string;
  /** By output, what it will get, if that had to be fixed ahead of the writing. */
  payloads: unknown[] | undefined;
  /** Its place among the entries that history keeps. */
  order: number;
}

export const createEntry = (
  event: LogEvent,
  settings: Settings,
  stamps?: Fields,
  time?: number,
): Entry => ({
  settings,
  event,
  // A test's stub of the clock may answer nothing.
  time: time ?? (Date.now() || 0),
  logger: event.logger,
  levelIndex: event.logger.levelIndex,
  base: settings.fields,
  context: currentContext(),
  bound: event.fields,
  added: undefined,
  stamps,
  message: undefined,
  structure: undefined,
  details: "",
  payloads: undefined,
  order: 0,
});

/** The arguments are read only when needed: a subclass may change them, and history may drop them. */
export const messageOf = (entry: Entry): Message =>
  (entry.message ??= parseMessage(
    entry.event.messageTokens,
    entry.settings,
    // Only a stand-in has any, and looking through a logger's ancestors is slow.
    typeof entry.logger === "function"
      ? undefined
      : (entry.logger as { [FORMATTERS]?: Formatters })[FORMATTERS],
  ));

export function structureOf(entry: Entry): Structure {
  if (entry.structure) return entry.structure;
  const message = messageOf(entry);
  const sorted = structure(
    message.rest,
    entry.base,
    entry.context?.fields,
    entry.bound,
    entry.added,
  );
  if (!sorted.error && message.pieces.length > 1) sorted.error = substitutedError(message);
  message.recordError = sorted.error;
  return (entry.structure = sorted);
}
