import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import {
  createRequestTracker,
  failNodeRequest,
  isDeparture,
  type NodeRequest,
  type NodeResponse,
  type RequestOptions,
  type FailingRequest,
  trackNodeRequest,
  watchNodeRequest,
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

/** Options of `requestLogger`. Their functions get Koa's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

/** Koa writes the body after all middleware has returned, and gives a failure of that to `onerror` alone. */
function watchLateErrors(koa: KoaContext, tracked: FailingRequest): void {
  const { onerror } = koa;
  koa.onerror = (thrown: unknown) => {
    // If it is not writable, the client has left, or the body has failed and destroyed the response.
    if (koa.writable && thrown != null) failNodeRequest(tracked, koa.res, thrown);
    else if (isDeparture(thrown, koa.res)) tracked.dismiss(thrown);
    else if (thrown && thrown === koa.res.errored) tracked.fail(thrown);
    onerror?.call(koa, thrown as never);
  };
}

/**
 * Koa middleware that runs each request under a context with its `requestId`, and logs one record
 * when the response ends or is aborted.
 *
 * With no logger, the namespace is `http` and a failure is an `error` with its history. With a logger, each
 * record has that logger's level, unless an option gives another.
 *
 * @example
 * app.use(requestLogger());
 */
export function requestLogger<Context extends KoaContext = Unchecked>(
  loggerOrOptions?: ScopedLogger | RequestLoggerOptions<Context>,
  options?: RequestLoggerOptions<Context>,
): (context: Context, next: () => Promise<unknown>) => Promise<void> {
  const tracker = createRequestTracker(loggerOrOptions, options, contexts);
  return (koa, next) => {
    const tracked = trackNodeRequest(tracker, koa.req, koa.res, [koa]);
    watchLateErrors(koa, tracked);
    return contexts.run(tracked.context, async () => {
      watchNodeRequest(tracked, koa.req, koa.res, () => koa._matchedRoute);
      try {
        await next();
      } catch (thrown) {
        failNodeRequest(tracked, koa.res, thrown);
        throw thrown;
      }
    });
  };
}
