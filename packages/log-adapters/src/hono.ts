import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import { createRequestTracker, type RequestOptions } from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";
import { type Answered, type FetchRequest, trackFetchRequest } from "./fetch-request.ts";

/** What is read of Hono's context. */
interface HonoContext {
  req: { raw: FetchRequest; routePath?: string };
  header(name: string, value: string): void;
  res: { status: number };
  error?: unknown;
  finalized?: boolean;
}

/** Options of `requestLogger`. Their functions get Hono's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

/**
 * Hono middleware that runs each request under a context with its `requestId`, and logs one record
 * when the response is ready.
 *
 * @example
 * app.use(requestLogger(log.get("http").notice));
 */
export function requestLogger<Context extends HonoContext = Unchecked>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const track = createRequestTracker(logger, options, contexts);
  return (hono, next) => {
    async function answer(header?: [string, string]): Promise<Answered<void>> {
      await next();
      // Hono answers with 500 once the middleware has returned.
      if (hono.finalized === false)
        return {
          result: undefined,
          status: 500,
          thrown: new Error("The handler returned no response"),
        };
      if (header && hono.res.status >= 200) hono.header(...header);
      return { result: undefined, status: hono.res.status, thrown: hono.error };
    }
    // With no route, Hono names the path of the last middleware, which is usually this one's.
    const ownPath = hono.req.routePath;
    const findRoute = (): unknown => hono.req.routePath !== ownPath && hono.req.routePath;
    return trackFetchRequest(track, hono.req.raw, [hono], answer, findRoute);
  };
}
