// This file is apart from `adapters.ts` so that only an adapter with a `redact` option loads the redactor.
import { sessionOf } from "../writer/running-writer.ts";
import { parseRedact } from "../records/masking/redactor.ts";
import { readOption } from "../common/parse.ts";
import { DEFAULT_LIMITS } from "../records/masking/rules.ts";
import { redactValue } from "../records/values/snapshot.ts";

/**
 * An adapter applies its own rules before it emits a call, since the writer may be of another version, or
 * not ours.
 */
export function createOwnMask(redact: unknown): <Value>(value: Value) => Value {
  const redactor = readOption("redact", redact, parseRedact);
  return <Value>(value: Value): Value => {
    const limits = sessionOf()?.settings.limits ?? DEFAULT_LIMITS;
    return redactValue(value, { limits, redactor }, true) as Value;
  };
}
