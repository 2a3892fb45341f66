// What a request logger adds by itself, unless the program has said it.
import { readProperty } from "../logger/fields.ts";
import type { Context } from "../logger/shared.ts";
import { sessionOf } from "../writer/running-writer.ts";
import { TRACEPARENT } from "./headers.ts";

/** Whether the program has given the field `key` to `context`, or to the writer. */
export const isGiven = (key: string, context: Context | undefined): boolean =>
  (context && readProperty(context.fields, key)) !== undefined ||
  readProperty(sessionOf()?.settings.fields ?? {}, key) !== undefined;

/** Adds the trace that a `traceparent` header names to a request's new `context`. The header's span is the caller's, so it is no field. */
export function addTrace(context: Context, header: unknown): void {
  const match = typeof header === "string" && TRACEPARENT.exec(header);
  if (!match) return;
  context.request!.traceparent = header;
  // The trace of a request that this one runs within is not the program's.
  const given = context.headerTraceId ? undefined : context;
  if (isGiven("trace_id", given)) return;
  context.fields.trace_id = match[1];
  if (isGiven("trace_flags", given)) return;
  context.fields.trace_flags = match[3];
  context.headerTraceId = match[1];
}
