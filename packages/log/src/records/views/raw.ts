import type { Entry, RawEntry } from "../entry.ts";
import type { Naming } from "../members.ts";
import type { Structure } from "../structure.ts";

/** The entry with the caller's values. Only this folder may ask, and all that it returns is masked. */
export const rawOf = (entry: Entry): RawEntry => entry as RawEntry;

/** Whether the call had any argument. One that had none prints an empty line. */
export const hasArguments = (entry: Entry): boolean => rawOf(entry).event.messageTokens.length > 0;

/** Whether a record's field is one that the writer gives to every line. */
export const isWriterField = (entry: Entry, key: string, value: unknown): boolean =>
  rawOf(entry).settings.fields?.[key] === value;

export const NO_KEYS: readonly string[] = [];

/** The keys that are no fields: `taken`, and those that have become the error and the message. */
export function omittedKeys(
  { errorKey, textKey }: Structure,
  { reserved }: Naming,
  taken: readonly string[] = NO_KEYS,
): readonly string[] {
  // `error` and `message` stay fields too, unless the format has its own under that key.
  if (errorKey === "err") taken = [...taken, errorKey];
  return textKey && (textKey === "msg" || reserved.has(textKey)) ? [...taken, textKey] : taken;
}
