import { readProperty } from "../logger/fields.ts";
import type { Fields } from "../logger/types.ts";
import type { Entry } from "../record/entry.ts";
import { type Structure, structure } from "../record/structure.ts";
import type { LogRecord } from "../settings/options.ts";
import { serializeFields } from "./fields.ts";
import { renderMessage } from "./message.ts";
import { Serializer } from "./serializer.ts";
import { toError } from "./snapshot.ts";

/** The message of a structured record: unescaped and without colour. A lone error lends its own. */
export function recordMessage(entry: Entry, { words, error }: Structure): string {
  if (!error || words.length || entry.pieces.length) return renderMessage(entry, words);
  return renderMessage(entry, [readProperty(error, "message")]);
}

function serialize(entry: Entry, serializer: Serializer, stamps?: Fields): string {
  const parts = structure(entry);
  const message = serializer.message(recordMessage(entry, parts));
  const error = parts.error ? `,"error":${serializer.error(parts.error)}` : "";
  if (stamps) parts.sources.unshift(stamps);
  const fields = serializeFields(serializer, parts.sources, parts.isErrorField).slice(1);
  return `{"message":${message},"fields":{${fields}}${error}}`;
}

function parse({ time, logger: { level, namespace } }: Entry, json: string): LogRecord {
  const body = JSON.parse(json) as Pick<LogRecord, "message" | "fields" | "error">;
  if (body.error) body.error = toError(body.error);
  return { time, level, namespace, ...body };
}

/** A new record each time, so that what one output does to it reaches no other. */
export const toRecord = (entry: Entry): LogRecord =>
  parse(entry, (entry.record ??= serialize(entry, new Serializer(entry.settings), entry.stamps)));

/** For `transform`. The message alone is redacted, since no key can be found in it afterwards. */
export const toUnredactedRecord = (entry: Entry): LogRecord =>
  parse(entry, serialize(entry, new Serializer({ limits: entry.settings.limits })));
