// What a request logger adds by itself, unless the program has said it.
import { readProperty } from "../logger/fields.ts";
import type { Context } from "../logger/shared.ts";
import { sessionOf } from "../writer/running-writer.ts";

/** Whether the program has given the field `key` to `context`, or to the writer. */
export const isGiven = (key: string, context: Context | undefined): boolean =>
  (context && readProperty(context.fields, key)) !== undefined ||
  readProperty(sessionOf()?.settings.fields ?? {}, key) !== undefined;

/** W3C Trace Context. No id may be all zeros, and only a later version may have more after the flags. */
const TRACEPARENT =
  /^(?!ff|00.{53}-)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-|$)/;

/** Adds the trace that a `traceparent` header names to a new `context`. The header's span is the caller's, so it is left out. */
export function addTrace(context: Context, header: unknown): Context {
  const match = typeof header === "string" && TRACEPARENT.exec(header);
  // The trace of a request that this one runs within is not the program's.
  const given = context.headerTraceId ? undefined : context;
  if (!match || isGiven("trace_id", given)) return context;
  context.fields.trace_id = match[1];
  if (isGiven("trace_flags", given)) return context;
  context.fields.trace_flags = match[2];
  context.headerTraceId = match[1];
  return context;
}
