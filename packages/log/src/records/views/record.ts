// An entry as masked copies.
import { isError, isPlainObject, toError } from "../../common/kinds.ts";
import type { LogRecord } from "../../common/options.ts";
import { readProperty } from "../../logger/fields.ts";
import type { Fields } from "../../logger/types.ts";
import { type Entry, messageOf, type Settings, structureOf } from "../entry.ts";
import { maskMember, maskText, rootPaths } from "../masking/rules.ts";
import { listMembers, type Naming } from "../members.ts";
import { parseMessage } from "../messages/message.ts";
import { renderMessage } from "../messages/render.ts";
import { ownLevelOf } from "../stand-in.ts";
import type { Sources } from "../structure.ts";
import { Copier, markCut } from "../values/copy.ts";
import { errorAsWord } from "../values/snapshot.ts";
import { NO_KEYS, omittedKeys, rawOf } from "./raw.ts";

/** The message of a structured record: unescaped and without colour. A lone error lends its own. */
export function maskedMessage(entry: Entry): string {
  const { settings } = entry;
  const { words, error, errorKey, text, textKey } = structureOf(rawOf(entry));
  if (textKey) return maskMember(settings, rootPaths(settings), textKey, text) as string;
  if (text !== undefined) return maskText(settings, text);
  const message = messageOf(rawOf(entry));
  const isLoneError = error && !words.length && !message.pieces.length;
  return renderMessage(message, isLoneError ? [errorAsWord(error, settings, errorKey)] : words);
}

/** The data of the record's error, if it has one. */
export function copyRecordError(copier: Copier, entry: Entry): Fields | undefined {
  const { error, errorKey } = structureOf(rawOf(entry));
  return error && copier.error(error, errorKey);
}

/** Whether the record's error came as the field `error`, where a format with no place for errors leaves it. */
export const hasErrorAsField = (entry: Entry): boolean =>
  structureOf(rawOf(entry)).errorKey === "error";

const NO_NAMING: Naming = { reserved: new Set() };

/** Copies straight from the objects. It gives up if a key comes twice, or if the fields do not fit. */
function copyDistinct(copier: Copier, sources: Sources): Fields | undefined {
  const paths = rootPaths(copier.rules);
  const fields: Fields = {};
  for (const source of sources) {
    for (const key in source) {
      if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
      if (fields[key] !== undefined || !copier.member(fields, key, key, source[key], paths))
        return undefined;
    }
  }
  return fields;
}

/** The fields of `sources`, merged into one new object. If they do not all fit, the cut is marked. */
export function copySources(
  copier: Copier,
  sources: Sources,
  omitted: readonly string[] = NO_KEYS,
  naming: Naming = NO_NAMING,
): Fields {
  const distinct =
    naming === NO_NAMING && !omitted.length && copier.attempt(() => copyDistinct(copier, sources));
  if (distinct) return distinct;
  const paths = rootPaths(copier.rules);
  const fields: Fields = {};
  for (const { name, key, source } of listMembers(sources, naming, omitted)) {
    if (copier.member(fields, name, key, readProperty(source, key), paths)) continue;
    markCut(fields);
    break;
  }
  return fields;
}

/** The entry's fields, but for those under the keys `taken`. */
export function copyFields(
  copier: Copier,
  entry: Entry,
  naming: Naming,
  taken?: readonly string[],
): Fields {
  const structure = structureOf(rawOf(entry));
  return copySources(copier, structure.sources, omittedKeys(structure, naming, taken), naming);
}

/** A new record each time, so that what one output does to it reaches no other. */
export function toRecord(entry: Entry, copier: Copier = new Copier(entry.settings)): LogRecord {
  const { time, logger, stamps } = rawOf(entry);
  const structure = structureOf(rawOf(entry));
  const message = copier.text(maskedMessage(entry));
  // The error has first call on the room.
  const error = copyRecordError(copier, entry);
  // Stamps come first, so that any field wins over them.
  const sources = stamps ? [stamps, ...structure.sources] : structure.sources;
  const fields = copySources(copier, sources, omittedKeys(structure, NO_NAMING));
  const { level, namespace } = logger;
  const record: LogRecord = error
    ? { time, level, namespace, message, fields, error: toError(error) }
    : { time, level, namespace, message, fields };
  const ownLevel = ownLevelOf(logger);
  if (ownLevel) record.levelName = ownLevel.name;
  if (error && structure.errorKey === "error" && isPlainObject(fields.error))
    fields.error = record.error;
  return record;
}

/** An error's message, or anything else that was thrown, as it may be shown. */
export const describeThrown = (thrown: unknown, settings: Settings): string =>
  renderMessage(parseMessage([], settings), [
    isError(thrown) ? errorAsWord(thrown, settings) : thrown,
  ]);
