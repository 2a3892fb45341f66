import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import {
  createRequestTracker,
  type FailingRequest,
  failNodeRequest,
  type NodeRequest,
  type NodeResponse,
  noteCaught,
  type RequestOptions,
  trackNodeRequest,
  watchNodeRequest,
} from "@emitlog/log/internal/requests";
import { contexts } from "./tracking.ts";

/** What is read of Koa's context. */
interface KoaContext {
  req: NodeRequest;
  res: NodeResponse;
  writable?: boolean;
  onerror?(error: never): void;
  /** `@koa/router` sets this. */
  _matchedRoute?: unknown;
}

const TRACKED = Symbol("emitlog.request");

interface WatchedContext extends KoaContext {
  app?: { prependListener?(event: "error", listener: typeof noteEmitted): unknown };
  /** It is unset while the app emits an error that we have already noted, so that none is noted twice. */
  [TRACKED]?: FailingRequest | undefined;
}

/** Options of `requestLogger`. Their functions get Koa's context. */
export type RequestLoggerOptions<Context = Unchecked> = RequestOptions<[context: Context]>;

/** Koa writes the body after all middleware has returned, and gives a failure of that to `onerror` alone. */
function watchedOnError(koa: WatchedContext, tracked: FailingRequest): (thrown: unknown) => void {
  const { onerror } = koa;
  return (thrown) => {
    // If the response is not writable, the client may have left. We then only note the error, since a given
    // logger's record would show it as a failure.
    if (thrown != null) (koa.writable ? failNodeRequest : noteCaught)(tracked, koa.res, thrown);
    // `onerror` emits the error on the app. If what was thrown is no error, it emits one of its own.
    koa[TRACKED] = undefined;
    onerror?.call(koa, thrown as never);
    koa[TRACKED] = tracked;
  };
}

const watchedApps = new WeakSet<object>();

/** A middleware that catches an error hands it back with `ctx.app.emit("error", error, ctx)`. */
function watchEmittedErrors(koa: WatchedContext, tracked: FailingRequest): void {
  const { app } = koa;
  koa[TRACKED] = tracked;
  if (!app?.prependListener || watchedApps.has(app)) return;
  watchedApps.add(app);
  app.prependListener("error", noteEmitted);
}

function noteEmitted(thrown: unknown, koa?: WatchedContext): void {
  if (koa?.[TRACKED]) noteCaught(koa[TRACKED], koa.res, thrown);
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
    koa.onerror = watchedOnError(koa, tracked);
    if (!tracker.isLoggerGiven) watchEmittedErrors(koa, tracked);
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
