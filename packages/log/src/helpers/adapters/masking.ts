import { sessionOf } from "../../writer/running-writer.ts";
import { hasRules, maskMember, rootPaths } from "../../records/masking/rules.ts";
import defer * as ownRules from "./own-rules.ts";

/** The value of the field `key`, as the running writer would show it. */
export function maskField(key: string, value: unknown): unknown {
  const rules = sessionOf()?.settings;
  return rules && hasRules(rules) ? maskMember(rules, rootPaths(rules), key, value) : value;
}

/** Masks a call's arguments, or a child's fields, before they are emitted. */
export type Mask = <Value>(value: Value) => Value;

/** Makes the mask for `redact` rules of an adapter's own. A bad rule is a `TypeError`. */
export const createMask = (redact: unknown): Mask => ownRules.createOwnMask(redact);
