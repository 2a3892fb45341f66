import type { Paths } from "../masking/redactor.ts";
import { REDACTED } from "../masking/urls.ts";
import { isObject } from "../../common/parse.ts";
import { CUT } from "../../common/limit.ts";
import { isPlainObject } from "../../common/kinds.ts";
import { maskText, type Rules } from "../masking/rules.ts";

/** How many characters of an HTTP body are shown. */
const LENGTH = 1000;
/** How much of it is read, which is enough to find the end of a secret that starts within those. */
export const BODY_BYTES = 16_384;

/** Whether `body` is text or data, and not a stream or a form. */
export const hasExcerpt = (body: unknown): boolean =>
  typeof body === "string" ||
  ArrayBuffer.isView(body) ||
  isPlainObject(body) ||
  Array.isArray(body);

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * The start of a body, cut only once it has been masked. `copy` masks data. Text is parsed only if
 * a path rule reaches into it, and stays as it was unless that masks something.
 */
export function toExcerpt(
  body: unknown,
  rules: Rules,
  paths: Paths,
  copy: (data: unknown) => unknown,
): string | undefined {
  if (ArrayBuffer.isView(body)) {
    if (!globalThis.TextDecoder) return `[${body.byteLength} bytes]`;
    const size = paths.length ? body.byteLength : Math.min(body.byteLength, BODY_BYTES);
    body = new globalThis.TextDecoder().decode(new Uint8Array(body.buffer, body.byteOffset, size));
  }
  const data = typeof body === "string" ? paths.length && parse(body) : body;
  const json = isObject(data) ? JSON.stringify(copy(data)) : "";
  const isChanged = data === body || json.includes(REDACTED) || json.includes(CUT);
  const text = maskText(rules, isChanged ? json : (body as string), LENGTH);
  return text.length > LENGTH ? text.slice(0, LENGTH) + CUT : text || undefined;
}
