import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import {
  createRequestTracker,
  type NodeRequest,
  type NodeResponse,
  type RequestOptions,
  trackNodeRequest,
} from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** What is read of Koa's context. */
interface KoaContext {
  req: NodeRequest;
  res: NodeResponse;
  writable?: boolean;
  onerror?(error: never): void;
  /** `@koa/router` sets this. */
  _matchedRoute?: unknown;
}

/** Koa writes the body after all middleware has returned, and gives a failure of that to `onerror` alone. */
function watchLateErrors(koa: KoaContext): void {
  const { onerror } = koa;
  koa.onerror = (error) => {
    // If it is not writable, the error says only that the client has left.
    if (koa.writable) (koa.res as { err?: unknown }).err ??= error ?? undefined;
    onerror?.call(koa, error);
  };
}

/** Options of `requestLogger`. Their functions get Koa's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

/**
 * Koa middleware that runs each request under a context with its `requestId`, and logs one record
 * when the response ends or is aborted.
 *
 * @example
 * app.use(requestLogger(log.get("http").notice));
 */
export function requestLogger<Context extends KoaContext = Unchecked>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<Context> = {},
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const track = createRequestTracker(logger, options, contexts);
  return (koa, next) => {
    const findRoute = (): unknown => koa._matchedRoute;
    const { context, watch } = trackNodeRequest(track, koa.req, koa.res, [koa], findRoute);
    watchLateErrors(koa);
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
