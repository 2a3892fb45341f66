import type { ScopedLogger } from "@emitlog/log";
import {
  createRequestTracker,
  type RequestOptions,
  trackNodeRequest,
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
 * @example
 * app.use(requestLogger(log.get("http").notice));
 */
export function requestLogger<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends ServerResponse | Http2ServerResponse = ServerResponse,
>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<Request, Response> = {},
): (request: Request, response: Response, next?: () => unknown) => void {
  const track = createRequestTracker(logger, options, contexts);
  return (request, response, next) => {
    watchExpressErrors((request as Routed).app);
    const findRoute = watchExpressRoute(request as Routed);
    const { context, watch } = trackNodeRequest(
      track,
      request,
      response,
      [request, response],
      findRoute,
    );
    contexts.run(context, () => {
      watch();
      next?.();
    });
  };
}
