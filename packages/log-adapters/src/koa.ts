import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/internal";
import {
  createRequestTracker,
  type NodeRequest,
  type NodeResponse,
  type RequestOptions,
  trackNodeRequest,
} from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** Options of `requestLogger`. Their functions get Koa's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

/**
 * Koa middleware that runs each request under a context with its `requestId`, and logs one record
 * when the response ends or is aborted.
 *
 * @example
 * app.use(requestLogger(log.get("http").notice));
 */
export function requestLogger<Context extends { req: NodeRequest; res: NodeResponse } = Unchecked>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const track = createRequestTracker(logger, options, contexts);
  return (koa, next) => {
    const { context, watch } = trackNodeRequest(track, koa.req, koa.res, [koa]);
    return contexts.run(context, async () => {
      watch();
      try {
        await next();
      } catch (error) {
        (koa.res as { err?: unknown }).err ??= error;
        throw error;
      }
    });
  };
}
