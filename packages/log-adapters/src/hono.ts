import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/internal";
import { createRequestTracker, type RequestOptions } from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** What is read of Hono's context. */
interface HonoContext {
  req: {
    method: string;
    url: string;
    header(name: string): string | undefined;
    raw: { signal?: { aborted: boolean } };
  };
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
    const { method, url, raw } = hono.req;
    const path = url.replace(/^\w+:\/\/[^/]*/, "");
    const { context, finish } = track(method, path, hono.req.header("x-request-id"), [hono]);
    // On Node.js, a signal follows the connection only from when it is first read.
    const { signal } = raw;
    function end(status: number, thrown: unknown): void {
      const isAborted = !!signal?.aborted;
      finish({ status: isAborted ? undefined : status, isAborted, thrown });
    }
    return contexts.run(context, async () => {
      try {
        await next();
      } catch (thrown) {
        // Hono itself catches only errors.
        end(500, thrown);
        throw thrown;
      }
      // Hono answers with 500 once the middleware has returned.
      if (hono.finalized === false) end(500, new Error("The handler returned no response"));
      else end(hono.res.status, hono.error);
    });
  };
}
