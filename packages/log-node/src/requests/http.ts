import type { ScopedLogger } from "@emitlog/log";
import {
  createRequestTracker,
  type RequestOptions,
  trackNodeRequest,
  watchNodeRequest,
} from "@emitlog/log/internal/requests";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import { contexts } from "./context.ts";
import { watchExpressErrors } from "./express-errors.ts";
import { type Routed, watchExpressRoute } from "./express-route.ts";

/** Options of `requestLogger`. */
export type RequestLoggerOptions<
  Request = IncomingMessage,
  Response = ServerResponse,
> = RequestOptions<[request: Request, response: Response]>;

/**
 * Middleware that runs each request under a context with its `requestId`, and logs one record when
 * the response ends or is aborted.
 *
 * With no logger, the namespace is `http` and a failure is an `error` with its history. With a logger, each
 * record has that logger's level, unless an option gives another.
 *
 * @example
 * app.use(requestLogger());
 */
export function requestLogger<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  loggerOrOptions?: ScopedLogger | RequestLoggerOptions<Request, Response>,
  options?: RequestLoggerOptions<Request, Response>,
): (request: Request, response: Response, next?: () => unknown) => void {
  const tracker = createRequestTracker(loggerOrOptions, options, contexts);
  return (request, response, next) => {
    // Koa and Hono give their `next` here. Every adapter has the same name, so an editor may import the wrong one.
    if (typeof response === "function")
      throw new TypeError(
        "This requestLogger is for Express and node:http. Import the one of your framework's adapter",
      );
    const findRoute = watchExpressRoute(request as Routed);
    const tracked = trackNodeRequest(tracker, request, response, [request, response]);
    watchExpressErrors((request as Routed).app, response, tracked);
    contexts.run(tracked.context, () => {
      watchNodeRequest(tracked, request, response, findRoute);
      next?.();
    });
  };
}
