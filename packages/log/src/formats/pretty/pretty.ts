import { limitLine } from "../../common/limit.ts";
import type { LogRecord } from "../../common/options.ts";
import type { Fields } from "../../logger/types.ts";
import { hasArguments, isWriterField } from "../../records/views/raw.ts";
import { toRecord } from "../../records/views/record.ts";
import type { Format, Screen } from "../format.ts";
import { PrettyLayout } from "./layout.ts";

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

/** A developer at a terminal needs less of a record than a log store does. This changes `record`, which is a copy. */
function condense(record: LogRecord): void {
  const { fields } = record;
  if (isRequest(record.message, fields)) {
    record.message += ` ${Math.round(fields.durationMs as number)}ms`;
    for (const key in fields) if (NOT_IN_REQUEST_ROW.test(key)) delete fields[key];
  }
  if (typeof fields.requestId === "string") fields.requestId = shortenId(fields.requestId);
  for (const key of DURATIONS)
    if (typeof fields[key] === "number") fields[key] = round(fields[key]);
}

/** The `pretty` format, for one output. */
export function createPretty(): Format {
  let screen: Screen = { colorLevel: 0, columns: () => undefined };
  let layout: PrettyLayout | undefined;
  return {
    isStyled: true,
    fitTo: (given) => void (screen = given),
    render(entry) {
      if (!hasArguments(entry)) return "";
      const { settings } = entry;
      const { error, ...record } = toRecord(entry);
      if (error && record.fields.error === error) delete record.fields.error;
      for (const [key, value] of Object.entries(record.fields))
        if (isWriterField(entry, key, value)) delete record.fields[key];
      condense(record);
      layout ??= new PrettyLayout(screen, settings.inspect);
      return limitLine(
        layout.render({ ...record, error: error && ({ ...error } as Fields) }),
        settings.limits.bytes,
      );
    },
  };
}
