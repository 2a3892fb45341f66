// A developer at a terminal needs less of a record than a log store does.
import type { LogRecord } from "../../common/options.ts";
import type { Fields } from "../../logger/types.ts";

/** The second is Fastify's. */
const DURATIONS = ["durationMs", "responseTime"];
/** What a request's message says, or what only a search needs. */
const NOT_IN_REQUEST_ROW = /^(method|path|route|status|durationMs|trace_id|span_id|trace_flags)$/;
const SHORT_ID = 8;

/** A random UUID differs from the next at its start. Other long ids often start with a time or a prefix. */
function shortenId(id: string): string {
  if (/^[\da-f]{8}-[\da-f]{4}-4/i.test(id)) return id.slice(0, SHORT_ID);
  return id.length > 2 * SHORT_ID ? `...${id.slice(-SHORT_ID)}` : id;
}

const round = (ms: number): number =>
  Math.abs(ms) < 1 ? Number(ms.toPrecision(1)) : Math.round(ms);

const isRequest = (message: string, { method, path, status, durationMs }: Fields): boolean =>
  typeof durationMs === "number" &&
  typeof method === "string" &&
  typeof path === "string" &&
  typeof status === "number" &&
  message === `${method} ${path} ${status}`;

/** Changes `record`, which is a copy. */
export function condense(record: LogRecord): void {
  const { fields } = record;
  if (isRequest(record.message, fields)) {
    record.message += ` ${Math.round(fields.durationMs as number)}ms`;
    for (const key in fields) if (NOT_IN_REQUEST_ROW.test(key)) delete fields[key];
  }
  if (typeof fields.requestId === "string") fields.requestId = shortenId(fields.requestId);
  for (const key of DURATIONS)
    if (typeof fields[key] === "number") fields[key] = round(fields[key]);
}
