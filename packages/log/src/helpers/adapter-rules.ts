import { sessionOf } from "../writer/running-writer.ts";
import { parseRedact } from "../records/masking/redactor.ts";
import { readOption } from "../common/parse.ts";
import { DEFAULT_LIMITS } from "../records/masking/rules.ts";
import { redactValue } from "../records/values/snapshot.ts";

/** The writer may be of any version, or not ours, so the rules cannot be left to it. */
export function createOwnMask(redact: unknown): <Value>(value: Value) => Value {
  const redactor = readOption("redact", redact, parseRedact);
  return <Value>(value: Value): Value => {
    const limits = sessionOf()?.settings.limits ?? DEFAULT_LIMITS;
    return redactValue(value, { limits, redactor }, true) as Value;
  };
}
