import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import {
  createRequestTracker,
  createWatcher,
  type RequestOptions,
} from "@emitlog/log/internal/requests";
import { contexts, type FetchRequest, noResponse, trackFetchRequest } from "./tracking.ts";

interface HonoRoute {
  method: string;
  path: string;
  handler: { length: number };
}

/** What is read of Hono's context. */
interface HonoContext {
  req: { raw: FetchRequest; routePath?: string; routeIndex?: number; matchedRoutes?: HonoRoute[] };
  header(name: string, value: string): void;
  res: { status: number };
  error?: unknown;
  finalized?: boolean;
}

/** Options of `requestLogger`. Their functions get Hono's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

const watchIndex = createWatcher("routeIndex");
const watchError = createWatcher("error");

/** Hono 5 keeps the matched routes only under a private symbol. We look for it, so as to import nothing of Hono. */
function matchedRoutes(req: HonoContext["req"]): HonoRoute[] {
  const known = req.matchedRoutes;
  if (known) return known;
  for (const key of Object.getOwnPropertySymbols(Object.getPrototypeOf(req))) {
    const matches = (req as Unchecked)[key]?.[0] as [[unknown, HonoRoute]][];
    if (Array.isArray(matches)) return matches.map(([[, route]]) => route);
  }
  return [];
}

const isMiddleware = ({ method, handler }: HonoRoute): boolean =>
  method === "ALL" && handler.length > 1;

/**
 * Gives the function that finds the pattern of the last handler that the request has reached. With
 * `countsMiddleware`, a middleware's path is a route too. A request logger that is given a logger needs that.
 */
function watchRoute({ req }: HonoContext, countsMiddleware: boolean): () => string | undefined {
  const own = req.routeIndex ?? 0;
  let last = own;
  // Hono 5, which has no `routePath`, puts the index back as each handler returns.
  if (!("routePath" in req)) watchIndex(req, (index) => (last = Math.max(last, index ?? 0)));
  return () => {
    const routes = matchedRoutes(req);
    const route = routes[Math.max(last, req.routeIndex ?? 0)];
    if (!route) return undefined;
    const isRoute = countsMiddleware ? route.path !== routes[own]?.path : !isMiddleware(route);
    return isRoute ? route.path : undefined;
  };
}

/**
 * Hono middleware that runs each request under a context with its `requestId`, and logs one record
 * when the response is ready.
 *
 * With no logger, the namespace is `http` and a failure is an `error` with its history. With a logger, each
 * record has that logger's level, unless an option gives another.
 *
 * @example
 * app.use(requestLogger());
 */
export function requestLogger<Context extends HonoContext = Unchecked>(
  loggerOrOptions?: ScopedLogger | RequestLoggerOptions<Context>,
  options?: RequestLoggerOptions<Context>,
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const tracker = createRequestTracker(loggerOrOptions, options, contexts);
  return (hono, next) => {
    const { tracked, end: endWith } = trackFetchRequest(tracker, hono.req.raw, [hono]);
    const findRoute = watchRoute(hono, tracker.isLoggerGiven);
    const end = (status: number, thrown?: unknown): void =>
      endWith({ status, thrown, route: findRoute() });
    // Hono catches and prints an error before any middleware hears of it.
    if (!tracker.isLoggerGiven) watchError(hono, (error) => tracked.fail(error));
    return contexts.run(tracked.context, async () => {
      try {
        await next();
        // Hono answers with 500 once the middleware has returned.
        if (hono.finalized === false) return end(500, noResponse());
        if (tracked.header && hono.res.status >= 200) hono.header(...tracked.header);
        end(hono.res.status, hono.error);
      } catch (thrown) {
        if (thrown instanceof Response) end(thrown.status);
        else end(500, thrown);
        throw thrown;
      }
    });
  };
}
