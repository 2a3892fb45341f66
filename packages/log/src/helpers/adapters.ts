import { hyphenate } from "../logger/tree.ts";
import type { Fields, Logger, ScopedLogger } from "../logger/types.ts";
import { hasRules, maskByName, masksByPath, rootPaths } from "../records/masking/rules.ts";
import { sessionOf } from "../writer/running-writer.ts";
import defer * as ownRules from "./adapter-rules.ts";

/** The singleton behind a logger, and the fields that are bound to it. */
export function unscope(logger: ScopedLogger): [Logger, Fields | undefined] {
  const { _logger = logger as Logger, _fields } = logger as { _logger?: Logger; _fields?: Fields };
  return [_logger, _fields];
}

/** A class's or a file's name as a namespace token. Letters lose their accents, and the result may be empty. */
export const nameToToken = (name: string): string =>
  hyphenate(name.normalize("NFKD").replace(/\p{M}/gu, ""))
    .match(/[a-z\d]+/g)
    ?.join("-") ?? "";

/** Applies the running writer's rules for names to `value`, as if it were the field `key`. */
export function maskField(key: string, value: unknown): unknown {
  const rules = sessionOf()?.settings;
  return rules && hasRules(rules) ? maskByName(rules, rootPaths(rules), key, value) : value;
}

/** Whether the running writer would mask or serialize any of `items`, if they were logged as the field `key`. */
export function hidesItems(key: string, items: unknown[]): boolean {
  const settings = sessionOf()?.settings;
  if (!settings) return false;
  const isMasked = (item: unknown, index: number): boolean =>
    masksByPath(settings, [key, `${index}`], item);
  return !!settings.serializers?.[key] || items.some(isMasked);
}

/** Makes the function that applies an adapter's own `redact` rules to a value. A bad rule is a `TypeError`. */
export function createMask(redact: unknown): <Value>(value: Value) => Value {
  return ownRules.createOwnMask(redact);
}
