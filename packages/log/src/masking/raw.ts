import type { Entry, RawEntry } from "../entry/entry.ts";
import type { Structure } from "../entry/structure.ts";

/** The entry with the caller's values. Only this folder may ask, and all that it returns is masked. */
export const rawOf = (entry: Entry): RawEntry => entry as RawEntry;

/** Whether the call had any argument. One that had none prints an empty line. */
export const hasArguments = (entry: Entry): boolean => rawOf(entry).event.messageTokens.length > 0;

export const NO_KEYS: readonly string[] = [];
const ERROR_KEYS = ["err"];

/** The keys that are no fields: `taken`, and that of an error which the call passed as one. */
export function omittedKeys(
  { isErrorField }: Structure,
  taken: readonly string[] = NO_KEYS,
): readonly string[] {
  if (!isErrorField) return taken;
  return taken.length ? [...taken, ...ERROR_KEYS] : ERROR_KEYS;
}
