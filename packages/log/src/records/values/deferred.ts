import { UNREADABLE } from "../../logger/fields.ts";
import { shared } from "../../logger/shared.ts";

/** Marks the results of `lazy` and `verbose`. The method under it gives their value. */
export const DEFERRED: unique symbol = Symbol.for("emitlog.deferred");

/** The value behind `lazy` or `verbose`, or else `value` itself. */
export function resolveDeferred(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  let resolve;
  try {
    resolve = (value as { [DEFERRED]?: unknown })[DEFERRED];
  } catch {
    return value;
  }
  try {
    // A mock that answers every read with a function does not claim the key.
    return typeof resolve === "function" && DEFERRED in value ? resolve.call(value) : value;
  } catch {
    return UNREADABLE;
  }
}

/** Identifies the record being written, or is 0. A deferred value is computed once for each. */
export const currentRecord = (): number => shared.writing;

export function setCurrentRecord(serial: number): void {
  shared.writing = serial;
}

/** Whether `verbose` values are shown whole. */
export const isVerbose = (): boolean => !!shared.isVerbose;

export function setVerbose(isOn: boolean | undefined): void {
  shared.isVerbose = isOn;
}
