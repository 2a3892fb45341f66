import type { VariableReader } from "../../common/environment.ts";
import { isPrimitive } from "../../common/kinds.ts";
import { parseFlag, wholeNumber } from "../../common/parse.ts";
import { type ErrorStyle, layOutError } from "../errors/layout.ts";
import { forMasked, hasRules, type Rules } from "../masking/rules.ts";
import { copyError, toJson } from "../values/snapshot.ts";
import { makePresentable, standIn, TOO_BIG } from "./presentable.ts";

/** Shows a value to a person, as the placeholder `type` asks: `s` shallowly, `o` in full. */
export type Inspector = (value: unknown, type: string, hasColor?: boolean) => string;

/** Node's `util.inspect`. */
export type NativeInspect = (value: unknown, options: object) => string;

/** Where `util.inspect` is missing or cannot cope, values are shown as JSON. */
const inspectAsJson = (value: unknown, rules: Rules): string =>
  isPrimitive(value) ? String(value) : toJson(value, rules);

/** How `inspect` shows the properties of an error. */
export const errorStyle = (inspect: Inspector, hasColor?: boolean): ErrorStyle => ({
  hasColor,
  show: (value) => inspect(value, "O"),
});

function findNativeInspect(): NativeInspect | undefined {
  try {
    return globalThis.process?.getBuiltinModule?.("node:util")?.inspect;
  } catch {
    // An edge runtime's `process` has the methods, and they throw.
  }
}

export function createInspector(
  readVariable: VariableReader,
  given: Rules,
  inspect: NativeInspect | undefined = findNativeInspect(),
): Inspector {
  // Every caller masks its value first.
  const rules = forMasked(given);
  if (!inspect) return (value) => inspectAsJson(value, rules);

  // Redaction sees what JSON sees, so with it on, nothing else may be shown.
  const isOpen = !hasRules(rules);
  const readLength = (name: string, usual: number): number =>
    readVariable([name], (text, complain) =>
      text === "null" ? Infinity : wholeNumber(0)(text, complain),
    ) ?? usual;
  const options = {
    compact: true,
    breakLength: readLength("DEBUG_BREAK_LENGTH", 120),
    maxArrayLength: readLength("DEBUG_MAX_ARRAY_LENGTH", 100),
    maxStringLength: readLength("DEBUG_MAX_STRING_LENGTH", 10_000),
    sorted: !!readVariable(["DEBUG_SORTED"], parseFlag),
    depth: readVariable(["LOG_INSPECT_DEPTH", "DEBUG_DEPTH"], wholeNumber(0)) ?? 4,
    showHidden: !!readVariable(["DEBUG_SHOW_HIDDEN"], parseFlag) && isOpen,
    getters: !!readVariable(["DEBUG_GETTERS"], parseFlag) && isOpen,
  };
  const byType: Record<string, typeof options & { showProxy?: boolean }> = {
    s: { ...options, depth: 0 },
    o: { ...options, showHidden: isOpen, showProxy: isOpen },
    line: { ...options, breakLength: Infinity },
  };
  const inspector: Inspector = (value, type, colors) => {
    const chosen = byType[type] ?? options;
    const bytes = Math.max(rules.limits.bytes, 1 << 16);
    const showError = (error: Error): object =>
      standIn("", layOutError(copyError(error, rules), errorStyle(inspector, colors)));
    try {
      const shown = isPrimitive(value) ? value : makePresentable(value, chosen, bytes, showError);
      if (shown !== TOO_BIG) return inspect(shown, colors ? { ...chosen, colors } : chosen);
    } catch {
      // JSON copes with more.
    }
    return inspectAsJson(value, rules);
  };
  return inspector;
}
