import { parseFlag, type VariableReader, wholeNumber } from "../settings/parse.ts";
import { isError } from "./kinds.ts";
import type { Rules } from "./rules.ts";
import { isTooBigToInspect } from "./size.ts";
import { copyValue, toJson } from "./snapshot.ts";

/** Shows a value to a person, as the placeholder `type` asks: `s` shallowly, `o` in full. */
export type Inspector = (value: unknown, type: string, hasColor?: boolean) => string;

/** Node's `util.inspect`. */
export type NativeInspect = (value: unknown, options: object) => string;

/** Where `util.inspect` is missing or cannot cope, values are shown as JSON. */
function inspectAsJson(value: unknown, rules: Rules): string {
  if (typeof value !== "object" && typeof value !== "function") return String(value);
  if (!isError(value)) return toJson(value, rules);
  const { name, message, stack = "", ...rest } = copyValue(value, rules) as Error;
  // Only V8 starts a stack with the message.
  const text = stack.includes(message) && stack ? stack : `${name}: ${message}\n${stack}`.trim();
  return Object.keys(rest).length ? `${text} ${toJson(rest, rules)}` : text;
}

export function createInspector(
  readVariable: VariableReader,
  rules: Rules,
  inspect: NativeInspect | undefined = globalThis.process?.getBuiltinModule?.("node:util")?.inspect,
): Inspector {
  if (!inspect) return (value) => inspectAsJson(value, rules);

  // Redaction sees what JSON sees, so with it on, nothing else may be shown.
  const isOpen = !rules.redactor;
  const options = {
    compact: true,
    breakLength: 120,
    depth: readVariable(["LOG_INSPECT_DEPTH", "DEBUG_DEPTH"], wholeNumber(0)) ?? 4,
    showHidden: !!readVariable(["DEBUG_SHOW_HIDDEN"], parseFlag) && isOpen,
    getters: !!readVariable(["DEBUG_GETTERS"], parseFlag) && isOpen,
  };
  const byType: Record<string, typeof options & { showProxy?: boolean }> = {
    s: { ...options, depth: 0 },
    o: { ...options, showHidden: isOpen, showProxy: isOpen },
    line: { ...options, breakLength: Infinity },
  };
  return (value, type, colors) => {
    const chosen = byType[type] ?? options;
    const bytes = Math.max(rules.limits.bytes, 1 << 16);
    if (isTooBigToInspect(value, chosen.depth, bytes)) return inspectAsJson(value, rules);
    try {
      return inspect(value, colors ? { ...chosen, colors } : chosen);
    } catch {
      return inspectAsJson(value, rules);
    }
  };
}
