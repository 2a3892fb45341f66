import type { ScopedLogger } from "@emitlog/log";
import { createRequestTracker, type RequestOptions } from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";
import { type FetchRequest, trackFetchRequest } from "./fetch-request.ts";

/** Options of `requestLogger`. Their functions get the request. */
export type RequestLoggerOptions<GivenRequest = Request> = RequestOptions<[request: GivenRequest]>;

/** Deno prints a warning for a request whose signal has been read. */
const withoutSignal = ({ method, url, headers }: FetchRequest): FetchRequest => ({
  method,
  url,
  headers,
});

function withHeader(response: Response, [name, value]: [string, string]): Response {
  // An upgrade cannot be copied, and neither can a network error.
  if (response.status < 200) return response;
  try {
    response.headers.set(name, value);
    return response;
  } catch {
    // The headers of a redirect, or of what `fetch` gave, cannot be changed.
    return withHeader(new Response(response.body, response), [name, value]);
  }
}

/**
 * Middleware for whatever takes a `Request` and gives a `Response`. It runs `next` under a context with
 * the request's `requestId`, and logs one record when the response is ready.
 *
 * @example
 * const logRequest = requestLogger(log.get("http").notice);
 * export default { fetch: (request) => logRequest(request, () => handle(request)) };
 */
export function requestLogger<GivenRequest extends FetchRequest = Request>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<GivenRequest> = {},
): (request: GivenRequest, next: () => Response | Promise<Response>) => Promise<Response> {
  const track = createRequestTracker(logger, options, contexts);
  return (request, next) =>
    trackFetchRequest(
      track,
      "Deno" in globalThis ? withoutSignal(request) : request,
      [request],
      async (header) => {
        const response = await next();
        // On Bun, a handler that has upgraded the connection gives nothing.
        if (!response) return { result: response, status: 101 };
        return {
          result: header ? withHeader(response, header) : response,
          status: response.status,
        };
      },
    );
}
