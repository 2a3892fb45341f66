import { isError } from "../record/kinds.ts";
import type { Inspector } from "../record/settings.ts";
import { parseFlag, type VariableReader, wholeNumber } from "../settings/parse.ts";
import type { SerializerSettings } from "./serializer.ts";
import { isTooBigToInspect } from "./size.ts";
import { toJson } from "./snapshot.ts";

/** Node's `util.inspect`. */
export type NativeInspect = (value: unknown, options: object) => string;

/** Where `util.inspect` is missing or cannot cope, values are shown as JSON. */
function inspectAsJson(value: unknown, settings: SerializerSettings): string {
  if (typeof value !== "object" && typeof value !== "function") return String(value);
  if (!isError(value)) return toJson(value, settings);
  const { name, message, stack = "", ...rest } = JSON.parse(toJson(value, settings)) as Error;
  // Only V8 starts a stack with the message.
  const text = stack.includes(message) && stack ? stack : `${name}: ${message}\n${stack}`.trim();
  return Object.keys(rest).length ? `${text} ${toJson(rest, settings)}` : text;
}

export function createInspector(
  readVariable: VariableReader,
  settings: SerializerSettings,
  inspect: NativeInspect | undefined = globalThis.process?.getBuiltinModule?.("node:util")?.inspect,
): Inspector {
  if (!inspect) return (value) => inspectAsJson(value, settings);

  // Redaction sees what JSON sees, so with it on, nothing else may be shown.
  const isOpen = !settings.redactor;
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
    const bytes = Math.max(settings.limits.bytes, 1 << 16);
    if (isTooBigToInspect(value, chosen.depth, bytes)) return inspectAsJson(value, settings);
    try {
      return inspect(value, colors ? { ...chosen, colors } : chosen);
    } catch {
      return inspectAsJson(value, settings);
    }
  };
}
