// These options are read before their features are loaded, since a value may also turn one off.
import { parseFlag, splitList } from "@emitlog/log/internal";
import type { CollectSource, SkippedFrame } from "./options.ts";

const SOURCES: CollectSource[] = ["console", "warnings", "crashes"];

/** A flag, or a list of sources as an array or as text. */
export function parseCollect(
  input: unknown,
  complain: (expected: string) => void,
): CollectSource[] | undefined {
  const isOn = Array.isArray(input) ? undefined : parseFlag(input, () => {});
  if (isOn !== undefined) return isOn ? SOURCES : [];
  const names = splitList(String(input).toLowerCase()) as CollectSource[];
  if (names.every((name) => SOURCES.includes(name))) return names;
  complain(`true, false, or a list of ${SOURCES.join(", ")}`);
}

const isSkippable = (item: unknown): boolean =>
  item instanceof RegExp ||
  !!(typeof item === "function" ? item.name : typeof item === "string" && item);

/** The frames to skip, or `false` for no caller. */
export function parseCaller(
  input: unknown,
  complain: (expected: string) => void,
): SkippedFrame[] | false | undefined {
  if (typeof input !== "object") return parseFlag(input, complain) && [];
  const { skip = [], ...others } = input as { skip?: unknown };
  const items = [skip].flat();
  if (items.every(isSkippable) && !Object.keys(others).length) return items as SkippedFrame[];
  complain("true, false, or { skip } with named functions, names, files or patterns");
}
