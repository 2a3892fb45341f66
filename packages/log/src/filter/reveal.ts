import { currentContext } from "../context/context.ts";
import { type Filtered, overridable } from "../logger/enabled.ts";
import { shared } from "../logger/shared.ts";
import { allRoots } from "./visibility.ts";

/** Whether `capture()` has the records, in place of the writer. */
export const isCapturing = (): boolean => shared.captures > 0;

/** Counts a capture that starts (1) or ends (-1). */
export function countCapture(change: 1 | -1): void {
  shared.captures += change;
}

/**
 * From now on, `isEnabled` is also true during a capture and in a sampled context. Programs that
 * use neither keep the shorter getter, which is a quarter of a hidden call's cost.
 */
export function allowRevealing(): void {
  const properties = overridable("isEnabled", function (this: Filtered): boolean {
    return this._isVisible || isCapturing() || !!currentContext()?.isSampled;
  });
  for (const root of allRoots()) Object.defineProperties(Object.getPrototypeOf(root), properties);
}
