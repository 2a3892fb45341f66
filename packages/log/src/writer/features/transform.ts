import { isThenable, setMember, toError } from "../../common/kinds.ts";
import type { LogRecord, WriterOptions } from "../../common/options.ts";
import { parseFunction, readOption } from "../../common/parse.ts";
import type { FailureReporter } from "../../formats/format.ts";
import { hasOwn } from "../../logger/built-ins.ts";
import { levels } from "../../logger/levels.ts";
import { getRoot } from "../../logger/tree.ts";
import type { Fields } from "../../logger/types.ts";
import { messageOf, type RawEntry, type Settings, structureOf } from "../../records/entry.ts";
import { headlineOf, isErrorData } from "../../records/errors/layout.ts";
import { forTwoPasses } from "../../records/masking/rules.ts";
import { mapValues, substitutedError } from "../../records/messages/message.ts";
import { copyLevelMarks, createStandIn } from "../../records/stand-in.ts";
import { CALL_FIELDS } from "../../records/structure.ts";
import { Copier } from "../../records/values/copy.ts";
import { copyError } from "../../records/values/snapshot.ts";
import { toRecord } from "../../records/views/record.ts";
import type { Outputs } from "../engine/outputs.ts";
import type { Feature } from "../engine/platform.ts";

/** On a `transform` that only adds primitive fields: the function that gives them. */
const ADDED_FIELDS = Symbol.for("emitlog.addedFields");

/** `entry` with no stamps, under `settings`. */
function withRules(entry: RawEntry, settings: Settings): RawEntry {
  if (!entry.stamps && settings === entry.settings) return entry;
  const structure = structureOf(entry);
  const message = { ...messageOf(entry), settings };
  return { ...entry, stamps: undefined, settings, structure, message };
}

/** The `transform` option. */
export function createTransform(option: unknown, outputs: Outputs, fail: FailureReporter): Feature {
  const transform = readOption<WriterOptions["transform"]>("transform", option, parseFunction)!;
  const getAdded = (transform as { [ADDED_FIELDS]?: () => Fields | undefined })[ADDED_FIELDS];

  function apply(entry: RawEntry): RawEntry | null {
    // Structured lines come out the same with no record made. Text would show the copy's values.
    if (getAdded && !outputs.hasText && outputs.all.length) {
      entry.added = getAdded();
      return entry;
    }
    // The message, and what a copy cannot leave for later, are masked now and will meet the rules again.
    const [forValues, settings] = forTwoPasses(entry.settings);
    const [forMessage, again] = forTwoPasses(settings);
    entry.settings = forValues;
    const copier = new Copier(forValues);
    copier.defersMasking = true;
    const given = toRecord(withRules(entry, forMessage), copier);
    const { message, error } = given;
    const returned = transform(given);
    if (isThenable(returned)) {
      // Its rejection must not end the program.
      returned.then(undefined, () => {});
      throw new TypeError("It must return a record or null, and not a promise");
    }
    // A transform that changes the record in place easily forgets to return it.
    if (returned === null) return null;
    const changed = toEntry(returned ?? given, entry, message, error, [settings, again]);
    changed.settings = settings;
    return changed;
  }

  return {
    reroutes: !getAdded,
    change(entry) {
      try {
        return apply(entry);
      } catch (error) {
        fail("transform", error, "such records are written unchanged");
        return entry;
      }
    },
  };
}

/**
 * The entry for `record`, which was made from `entry` with `originalMessage` and `originalError`. A message that
 * keeps its pieces gets the settings `forPieces`. One that is the record's text is masked already, and gets `forText`.
 */
function toEntry(
  record: LogRecord,
  entry: RawEntry,
  originalMessage: string,
  originalError: Error | undefined,
  [forPieces, forText]: [Settings, Settings],
): RawEntry {
  const time = record.time === entry.time ? entry.time : new Date(record.time).getTime();
  if (!levels.includes(record.level) || Number.isNaN(time)) {
    throw new TypeError("It must return a record with a valid level and time, or null");
  }

  // Text shows the call's fields, the inherited ones and the writer's each in its own way.
  const { sources, words, errorKey, textKey } = structureOf(entry);
  const base: Fields = {};
  const bound: Fields = {};
  let called: Fields | undefined;
  for (const key of Object.keys(record.fields ?? {})) {
    let origin = sources.length - 1;
    while (origin >= 0 && !hasOwn(sources[origin] ?? {}, key)) origin--;
    const owner = origin >= CALL_FIELDS ? (called ??= {}) : origin === 0 ? base : bound;
    setMember(owner, key, record.fields[key]);
  }

  // An error that came as the field `error` stays there, whichever of the two the transform has changed.
  if (errorKey === "error" && called?.error) {
    const error = called.error === originalError ? record.error : called.error;
    called.error = isErrorData({ ...(error as object) }) ? toError(error as object) : error;
  }

  // An unchanged message keeps its pieces, and so its colours. A changed one is plain data.
  const message = messageOf(entry);
  // One that came from the field `message` follows that field. A record has no field `msg` to follow.
  const hasSource = textKey ? textKey !== "msg" : message.pieces.length || record.error;
  const isSameMessage = record.message === originalMessage && !!hasSource;
  const rest: unknown[] = isSameMessage ? [...words] : [String(record.message ?? "")];
  const isField = errorKey === "error" && (!!called?.error || record.error === originalError);
  const error = isField ? undefined : record.error && toError(record.error);
  // An error that a placeholder took stays in its place, as the transform has left it.
  const taken =
    isSameMessage && substitutedError(message) === message.recordError && message.recordError;
  const pieces = isSameMessage ? message.pieces : [];
  if (error && !taken) rest.splice(isSameMessage ? 0 : 1, 0, error);
  if (called) rest.push(called);

  const isSameLogger =
    record.level === entry.logger.level && record.namespace === entry.logger.namespace;
  const logger = isSameLogger
    ? entry.logger
    : createStandIn(getRoot(record.level), record.namespace);
  if (!isSameLogger && record.level === entry.logger.level) copyLevelMarks(entry.logger, logger);
  return {
    ...entry,
    event: { ...entry.event, logger },
    time,
    logger,
    levelIndex: logger.levelIndex,
    base,
    contextFields: undefined,
    bound,
    message: {
      ...message,
      settings: isSameMessage ? forPieces : forText,
      pieces: taken
        ? mapValues(pieces, (value) =>
            value === taken ? (error ?? headlineOf(copyError(taken, entry.settings))) : value,
          )
        : pieces,
      rest,
      hasLead: false,
    },
    structure: undefined,
  };
}
