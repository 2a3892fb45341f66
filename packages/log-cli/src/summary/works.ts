// Joins the lines of one request or job. It then counts once, however many errors it logs, and has the fields of them all.
import { detach } from "../input/lines.ts";
import { type ReadRecord, textOf } from "../reading/record.ts";
import type { FieldValues, Value } from "./field-values.ts";
import { isServerError, readWorkId, type Request } from "./requests.ts";

/** How many unfinished requests or jobs are surely kept open. */
const MAX_OPEN = 2000;

/** A request, a job, or a record that belongs to neither. */
export interface Work extends Request {
  hasFailed: boolean;
  /** Whether all its lines are at `debug`. */
  isDebug: boolean;
  /** Its message, if it has only one line and that is no warning. */
  message: string | undefined;
  values: Value[];
}

export class Works {
  // A whole map is retired at once, since taking the oldest key of a large one is slow.
  private open = new Map<string, Work>();
  private older = new Map<string, Work>();

  constructor(
    private readonly fields: FieldValues,
    private readonly onEnd: (work: Work) => void,
  ) {}

  /** `source` tells apart the programs whose ids may be the same. */
  add(record: ReadRecord, request: Request, source: string): void {
    const id = readWorkId(record);
    const { pid = "", hostname = "" } = record.process ?? record.fields;
    const key = id === undefined ? undefined : `${source} ${textOf(hostname)} ${textOf(pid)} ${id}`;
    const earlier = key === undefined ? undefined : (this.open.get(key) ?? this.older.get(key));
    // Fastify's last line has no path. A line with only a status and a time may be of a call to another server.
    const isLast =
      request.ms !== undefined && !!(request.route ?? (earlier?.route && record.fields.res));
    const isKept = key !== undefined && !isLast;
    const keep = (text: string | undefined): string | undefined =>
      text && isKept ? detach(text) : text;
    const work: Work = earlier ?? {
      method: undefined,
      route: undefined,
      pathKey: undefined,
      status: undefined,
      ms: undefined,
      hasFailed: false,
      isDebug: true,
      message: isKept || record.level === "warning" ? undefined : record.message,
      values: [],
    };
    if (isLast || !work.route) {
      work.method = keep(request.method) ?? work.method;
      if (request.route) {
        work.route = keep(request.route);
        work.pathKey = request.pathKey;
      }
    }
    if (isLast || request.route) work.status = request.status ?? work.status;
    if (isLast) work.ms = request.ms;
    work.hasFailed ||= record.level === "error" || isServerError(work);
    // History writes the `debug` lines of failed requests alone. Their fields would seem to be causes, so they count only if there are no others.
    const isDebug = record.level === "debug" && !isLast;
    if (!isDebug && work.isDebug) {
      work.values = [];
      work.isDebug = false;
    }
    if (!isDebug || work.isDebug) work.values = this.fields.join(work.values, record, isLast);

    if (isKept) return earlier ? undefined : this.keep(key, work);
    if (earlier && !this.open.delete(key!)) this.older.delete(key!);
    this.onEnd(work);
  }

  /** Ends those that are still open. */
  finish(): void {
    this.retire();
    this.retire();
  }

  private keep(key: string, work: Work): void {
    if (this.open.set(detach(key), work).size >= MAX_OPEN) this.retire();
  }

  private retire(): void {
    for (const work of this.older.values()) this.onEnd(work);
    this.older = this.open;
    this.open = new Map();
  }
}
