import { tagOf } from "./kinds.ts";

export const classNameOf = (value: object): string =>
  (value as { constructor?: { name?: string } }).constructor?.name || tagOf(value);

/**
 * A one-line stand-in for an object whose properties are not its data: walking a socket or a DOM
 * node yields a huge graph of internals, in which secrets sit under no key that one could redact.
 */
export function summarize(value: object): string | undefined {
  const host = value as Record<string, unknown>;
  let detail: unknown;
  if (host.window === value || host.globalThis === value) detail = "";
  else if (host.nodeType && host.nodeName) detail = host.id && `#${host.id as string}`;
  else if (typeof host.stopPropagation === "function") detail = host.type;
  else if (typeof host.pipe === "function" && typeof host.on === "function") {
    detail = [host.method, host.url, host.statusCode]
      .filter(Boolean)
      .join(" ")
      .replace(/\?\S*/, "");
  } else if (/^(Promise|Weak|DataView|.*ArrayBuffer)/.test(tagOf(value))) {
    detail = host.byteLength !== undefined && `${host.byteLength as number} bytes`;
  } else return undefined;
  return `[${classNameOf(value)}${detail ? `: ${detail as string}` : ""}]`;
}
