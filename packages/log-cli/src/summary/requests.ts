// What a record says of a request, in our words or in those of `pino-http` and Fastify.
import { isText, membersOf, type ReadRecord } from "../reading/record.ts";

const MAX_ROUTE = 200;

export interface Request {
  method: string | undefined;
  /** Its pattern, or else its path with `#` for each id. */
  route: string | undefined;
  /** The key of the path, if the route is made from that. */
  pathKey: string | undefined;
  status: number | undefined;
  ms: number | undefined;
}

const toPattern = (path: string): string =>
  path
    .split("?")[0]!
    .replace(/[^/]+/g, (part) => (/\d/.test(part) && !/^v\d+$/.test(part) ? "#" : part));

export function readRequest({ fields }: ReadRecord): Request {
  const req = membersOf(fields.req);
  const res = membersOf(fields.res);
  // A whole URL is that of a call to another server.
  const url = isText(fields.url) && fields.url[0] === "/" ? fields.url : undefined;
  const { method = req.method, path = req.url ?? url, route } = fields;
  const status = fields.status ?? fields.statusCode ?? res.statusCode;
  const ms = fields.durationMs ?? fields.responseTime;
  return {
    method: isText(method) ? method.slice(0, 20) : undefined,
    route: isText(route)
      ? route.slice(0, MAX_ROUTE)
      : isText(path)
        ? toPattern(path.slice(0, MAX_ROUTE))
        : undefined,
    pathKey: isText(route) ? undefined : fields.path ? "path" : req.url ? "req.url" : "url",
    status: typeof status === "number" && status >= 100 && status < 600 ? status : undefined,
    ms: typeof ms === "number" && ms >= 0 ? ms : undefined,
  };
}

export const isServerError = ({ status }: Request): boolean =>
  status !== undefined && status >= 500;

/** The id that the lines of one request or job share. */
export function readWorkId({ fields }: ReadRecord): string | number | undefined {
  const id =
    fields.requestId ??
    fields.reqId ??
    fields.request_id ??
    membersOf(fields.req).id ??
    fields.correlationId ??
    fields.jobId ??
    fields.job_id ??
    fields.trace_id ??
    fields.traceId;
  return typeof id === "number" || (isText(id) && id && id.length < 200) ? id : undefined;
}
