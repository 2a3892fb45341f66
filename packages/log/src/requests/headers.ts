// The two headers that tie a request to those before and after it.
import { peekProperty } from "../common/kinds.ts";
import type { Context } from "../logger/shared.ts";
import { currentContext } from "../records/context.ts";

/** Wide enough for UUIDs, trace headers and Base64. The client chooses it, so nothing else passes. */
export const isSaneId = (id: unknown): id is string =>
  typeof id === "string" && /^[\w.:@/+=-]{1,128}$/.test(id);

/** W3C Trace Context. No id may be all zeros, and only a later version may have more after the flags. */
export const TRACEPARENT: RegExp =
  /^(?!ff|00.{53}-)[\da-f]{2}-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(?:-|$)/;

function readText({ fields }: Context, key: string): string | undefined {
  const value = peekProperty(fields, key);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** The header for the trace that the lines have. We start no span, so the parent is the program's own or the caller's. */
function findTraceparent(context: Context): string | undefined {
  let outer: Context | undefined = context;
  while (outer && !outer.request?.traceparent) outer = outer.parent;
  const [, givenTrace, givenSpan] = TRACEPARENT.exec(outer?.request?.traceparent ?? "") ?? [];
  const trace = readText(context, "trace_id");
  const span = readText(context, "span_id") ?? (trace === givenTrace ? givenSpan : undefined);
  const header = `00-${trace}-${span}-${readText(context, "trace_flags") ?? "00"}`;
  return TRACEPARENT.test(header) ? header : undefined;
}

/**
 * The headers that pass the current request's id and its trace on to another service: `x-request-id`, and
 * `traceparent` if the request has a trace. Outside a request the result is empty.
 *
 * @example
 * await fetch(url, { headers: requestHeaders() });
 */
export function requestHeaders(): Record<string, string> {
  const headers: Record<string, string> = {};
  const context = currentContext();
  // `reqId` is Fastify's name for it.
  const id = context && (readText(context, "requestId") ?? readText(context, "reqId"));
  if (id === undefined) return headers;
  if (isSaneId(id)) headers["x-request-id"] = id;
  const traceparent = findTraceparent(context!);
  if (traceparent) headers.traceparent = traceparent;
  return headers;
}
