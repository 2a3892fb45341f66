import type { Fields } from "../logger/types.ts";

/** W3C Trace Context. No id may be all zeros, and only a later version may have more after the flags. */
const TRACEPARENT =
  /^(?!ff|00.{53}-)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-|$)/;

/** Adds the trace that a `traceparent` header names to `fields`. The header's span is the caller's, so it is left out. */
export function addTrace(fields: Fields, header: unknown): Fields {
  const match = typeof header === "string" && TRACEPARENT.exec(header);
  return match ? Object.assign(fields, { trace_id: match[1], trace_flags: match[2] }) : fields;
}
