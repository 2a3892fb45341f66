import { type Filtered, overridable } from "../logger/enabled.ts";
import { shared } from "../logger/shared.ts";
import { allRoots } from "./visibility.ts";

/**
 * From now on, `isEnabled` is also true during a capture and in a sampled context. Programs that
 * use neither keep the shorter getter, which is a quarter of a hidden call's cost.
 */
export function allowRevealing(): void {
  const properties = overridable("isEnabled", function (this: Filtered): boolean {
    return this._isVisible || shared.captures > 0 || !!shared.context?.getStore()?.isSampled;
  });
  for (const root of allRoots()) Object.defineProperties(Object.getPrototypeOf(root), properties);
}
