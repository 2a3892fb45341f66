import { HTTP } from "../../common/thresholds.ts";
import { type Filtered, overridable } from "../../logger/enabled.ts";
import { shared } from "../../logger/shared.ts";
import { currentContext } from "../../records/context.ts";
import { allRoots } from "./visibility.ts";

/** Whether `capture()` has the records, in place of the writer. */
export const isCapturing = (): boolean => shared.captures > 0;

/** Counts a capture that starts (1) or ends (-1). */
export function countCapture(change: 1 | -1): void {
  shared.captures += change;
}

function isRevealed(this: Filtered): boolean {
  if (this._isVisible || isCapturing()) return true;
  const context = currentContext();
  return !!context && (!!context.isSampled || this.levelIndex <= (context.threshold ?? -1));
}

/** Whether the filter or the context asks for `http` or more in the logger's namespace. */
export const showsHttp = (logger: Filtered): boolean =>
  Math.max(logger._threshold ?? -1, currentContext()?.threshold ?? -1) >= HTTP;

let isAllowed = false;

/**
 * From now on, `isEnabled` is also true during a capture and in a context that shows more. Programs
 * that use neither keep the shorter getter, which is a quarter of a hidden call's cost.
 */
export function allowRevealing(): void {
  if (isAllowed) return;
  isAllowed = true;
  const properties = overridable("isEnabled", isRevealed);
  for (const root of allRoots()) Object.defineProperties(Object.getPrototypeOf(root), properties);
}
