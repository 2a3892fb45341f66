import { INSPECT, isError, isPlainObject, tagOf } from "../../common/kinds.ts";
import { mayQuoteInput } from "../errors/quoted-input.ts";
import { take } from "./simplify.ts";
import { summarize } from "./summary.ts";

/** Whether an inspector or a console could show parts of `value` that `simplify` passes over. */
export function isOpaque(value: object): boolean {
  if (Object.getOwnPropertySymbols(value).length) return true;
  if (ArrayBuffer.isView(value))
    return (
      !("length" in value) || value.byteLength > 4096 || Object.keys(value).length !== value.length
    );
  const tag = tagOf(value);
  const keyCount = Array.isArray(value) && value.length > 4096 ? -1 : Object.keys(value).length;
  if (/^(Date|RegExp|Set|Function)$/.test(tag)) return keyCount > 0;
  if (tag === "Map")
    return (
      keyCount > 0 ||
      take((value as Map<unknown, unknown>).keys(), 8192).some((key) => Object(key) === key)
    );
  if ("toJSON" in value || INSPECT in value) return true;
  if (Array.isArray(value)) return keyCount !== value.length;
  if (isError(value)) return mayQuoteInput(value);
  return tag !== "Object" || (!isPlainObject(value) && !!summarize(value));
}
