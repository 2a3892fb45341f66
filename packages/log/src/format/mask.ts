import type { Redactor } from "../record/redactor.ts";
import { CUT } from "./escape.ts";

/** Masks as much of `text` as can be shown, and enough beyond it that a secret at the cut is whole. */
export function maskWithin(text: string, bytes: number, redactor: Redactor): string {
  const reach = Math.max(bytes, 0) + 8192;
  if (text.length <= reach) return redactor.maskText(text);
  return redactor.maskText(text.slice(0, reach)).slice(0, -8192) + CUT;
}
