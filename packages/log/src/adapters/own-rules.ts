import { sessionOf } from "../engine/running-writer.ts";
import { parseRedact } from "../redaction/redactor.ts";
import { readOption } from "../settings/parse.ts";
import { DEFAULT_LIMITS } from "../values/rules.ts";
import { redactValue } from "../values/snapshot.ts";

/** The writer may be of any version, or not ours, so the rules cannot be left to it. */
export function createOwnMask(redact: unknown): <Value>(value: Value) => Value {
  const redactor = readOption("redact", redact, parseRedact);
  return <Value>(value: Value): Value => {
    const limits = sessionOf()?.settings.limits ?? DEFAULT_LIMITS;
    return redactValue(value, { limits, redactor }, true) as Value;
  };
}
