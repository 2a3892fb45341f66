import { now } from "../common/time.ts";
import type { Context } from "../logger/shared.ts";
import type { Fields, LogEvent, Logger } from "../logger/types.ts";
import { currentContext } from "./context.ts";
import { contextOfCall, withNewerFields } from "./failures.ts";
import { fieldsForCall } from "./header-trace.ts";
import { hasRules, type Rules, withMaskedHeaders } from "./masking/rules.ts";
import {
  type Message,
  type MessageSettings,
  parseMessage,
  substitutedError,
} from "./messages/message.ts";
import type { Formatters } from "./messages/template.ts";
import { FORMATTERS, readMark } from "./stand-in.ts";
import {
  CALL_FIELDS,
  sortArguments,
  type Sources,
  type Structure,
  structureSimpleCall,
  takeErrorField,
  takeTextField,
} from "./structure.ts";
import type { Serializers } from "./values/serializers.ts";

/** The checked settings that turn a call into a line. `capture` of any copy of the core reads them. */
export interface Settings extends MessageSettings {
  fields?: Fields;
  serializers?: Serializers;
  /** Whether text is styled. */
  hasColor: boolean;
  /** The writer, whose `timestampResolver` a program may replace at any time. */
  timestamps?: { timestampResolver?: (time?: number, namespace?: string | null) => string };
}

/** What an event has of its text line, with none of the caller's values. */
export type TextParts = Omit<LogEvent, "messageTokens" | "fields">;

/** A log call as formats and outputs know it. They get its values from `views/`, and by no other way. */
export interface Entry {
  settings: Omit<Settings, "fields">;
  event: TextParts;
  time: number;
  /** What the clock said at the call. A feature may change `time`, but not this. */
  readonly loggedAt: number;
  logger: Logger;
  levelIndex: number;
  /** How many outputs deep the call was made. */
  depth: number;
}

/** A log call with the caller's own values, and all that holds only at its moment. */
export interface RawEntry extends Entry {
  settings: Settings;
  event: LogEvent;
  context: Context | undefined;
  /** The fields that every record starts from: the writer's. */
  base: Fields | undefined;
  contextFields: Fields | undefined;
  /** The fields bound by `with`. */
  bound: Fields | undefined;
  /** Fields that win over all others, such as the span's ids. */
  added: Fields | undefined;
  /** What the platform adds under keys of its own, such as the caller or a request id. */
  stamps: Fields | undefined;
  /** Read these two with `messageOf` and `structureOf`. */
  message: Message | undefined;
  structure: Structure | undefined;
  /** By output, what it will get or `null` for nothing, if that had to be fixed ahead of the writing. */
  payloads: unknown[] | undefined;
  /** How many outputs had been added to the writer by the time of the call. */
  outputsAdded: number;
}

export function createEntry(
  event: LogEvent,
  settings: Settings,
  stamps?: Fields,
  time?: number,
  outputsAdded = 0,
): RawEntry {
  const current = currentContext();
  const context = contextOfCall(event.messageTokens, current);
  const contextFields = context === current ? context?.fields : withNewerFields(context!, current);
  // A test's stub of the clock may answer nothing.
  time ??= now() || 0;
  return {
    settings,
    event,
    time,
    loggedAt: time,
    logger: event.logger,
    levelIndex: event.logger.levelIndex,
    depth: 0,
    context,
    base: settings.fields,
    contextFields: context?.headerTraceId
      ? fieldsForCall(contextFields!, context.headerTraceId, event)
      : contextFields,
    bound: event.fields,
    added: undefined,
    stamps,
    message: undefined,
    structure: undefined,
    payloads: undefined,
    outputsAdded,
  };
}

/** The arguments are read only when needed: a subclass may change them, and history may drop them. */
export const messageOf = (entry: RawEntry): Message =>
  (entry.message ??= parseMessage(
    entry.event.messageTokens,
    entry.settings,
    readMark(entry.logger, FORMATTERS) as Formatters | undefined,
  ));

function structureMessage(entry: RawEntry): Structure {
  const message = messageOf(entry);
  const sorted = sortArguments(message.rest, entry.base, entry.contextFields, entry.bound);
  takeErrorField(sorted, "err");
  if (!sorted.error && message.pieces.length > 1) sorted.error = substitutedError(message);
  takeErrorField(sorted, "error");
  if (!message.pieces.length && !sorted.words.length) takeTextField(sorted);
  message.recordError = sorted.error;
  return sorted;
}

/** A call's fields may be `{ name, value }` themselves. No walk meets them as an object, as they are merged. */
function maskNamedValues(sources: Sources, rules: Rules): void {
  for (let index = CALL_FIELDS; index < sources.length; index++) {
    try {
      const fields = sources[index];
      if (fields && "value" in fields) sources[index] = withMaskedHeaders(rules, fields) as Fields;
    } catch {
      // A proxy threw, and the walks will show that.
    }
  }
}

function createStructure(entry: RawEntry): Structure {
  const { event, base, contextFields, bound, added } = entry;
  // A feature may have changed a message that has been parsed.
  const simple = entry.message
    ? undefined
    : structureSimpleCall(event.messageTokens, base, contextFields, bound);
  const sorted = simple ?? structureMessage(entry);
  if (hasRules(entry.settings)) maskNamedValues(sorted.sources, entry.settings);
  if (added) sorted.sources.push(added);
  return sorted;
}

export const structureOf = (entry: RawEntry): Structure =>
  (entry.structure ??= createStructure(entry));
