import type { ScopedLogger } from "@emitlog/log";
import type { Unchecked } from "@emitlog/log/types";
import {
  createRequestTracker,
  isInNext,
  type RequestOptions,
} from "@emitlog/log/internal/requests";
import { isError, isObject } from "@emitlog/log/internal";
import {
  contexts,
  type FetchOutcome,
  type FetchRequest,
  noResponse,
  trackFetchRequest,
} from "./tracking.ts";

/** Options of `requestLogger`. Their functions get the request. */
export type RequestLoggerOptions<GivenRequest = Request> = RequestOptions<[request: GivenRequest]>;

/** Astro puts a getter that warns over the headers of a prerendered page, so the class's own is asked. */
function readHeaders(request: FetchRequest): FetchRequest["headers"] {
  try {
    if (Object.getOwnPropertyDescriptor(request, "headers")?.get)
      return Reflect.get(Request.prototype, "headers", request);
  } catch {
    // It only looks like a `Request`.
  }
  return request.headers;
}

/** Reads what we need of a request, without the side effects that some hosts attach to reading it. */
function readQuietly(given: FetchRequest): FetchRequest {
  // Next.js hands a route a proxy, and makes the route dynamic if that is read. Its methods run on the request itself.
  const request = (given.valueOf?.() ?? given) as FetchRequest;
  return {
    method: request.method,
    url: request.url,
    headers: readHeaders(request),
    // Deno prints a warning for a request whose signal has been read.
    signal: "Deno" in globalThis ? undefined : request.signal,
  };
}

/** Servers bring classes of their own, so `instanceof` would miss some. */
function isResponse(value: unknown): value is Response {
  const { status, headers } = (isObject(value) ? value : {}) as Partial<Response>;
  return typeof status === "number" && typeof headers?.get === "function";
}

/** How a framework answers when a handler has returned `result`. */
function outcomeOfResult(result: unknown, request: FetchRequest): FetchOutcome {
  const { status } = Object(result) as Partial<Response>;
  // Some hosts take a plain `{ status, body }` for a response.
  if (isResponse(result) || (typeof status === "number" && status >= 100 && status < 600))
    return { status: status! };
  // On Bun, a handler that has upgraded the connection gives nothing.
  if (!result && "Bun" in globalThis && request.headers.get("upgrade")) return { status: 101 };
  // h3 and its like make a body of any other value, and Next.js does not.
  return result === undefined || isInNext()
    ? { status: 500, thrown: noResponse() }
    : { status: 200 };
}

/** The `digest` with which Next.js answers, such as `NEXT_REDIRECT;replace;/login;307;`. Before version 15, a 404 had no number. */
const NEXT_ANSWER = /^NEXT_(?:NOT_FOUND|(?:REDIRECT;.*|HTTP_ERROR_FALLBACK);(\d{3});?)$/s;
/** The `digest` with which Next.js stops a prerender that turns out to need a request. */
const NEXT_STOP = /^(DYNAMIC_SERVER_USAGE|NEXT_PRERENDER_INTERRUPTED|HANGING_PROMISE_REJECTION)$/;

/** How a framework answers when a handler has thrown. A throw may be a redirect, and no failure. */
function outcomeOfThrown(thrown: unknown): FetchOutcome {
  const { status, digest, name, location } = Object(thrown) as Record<string, unknown>;
  if (typeof digest === "string") {
    const answer = NEXT_ANSWER.exec(digest);
    if (answer) return { status: Number(answer[1] ?? 404) };
    if (NEXT_STOP.test(digest)) return { status: 500, isInternal: true };
  }
  if (typeof status !== "number") return { status: 500, thrown };
  // SvelteKit's redirect has a `location`.
  const isRedirect = !!location && status >= 300 && status < 400;
  if (!isError(thrown) && (isRedirect || isResponse(thrown))) return { status };
  // `HTTPError` is h3's. On any other error, `status` may be what some other server has answered.
  return { status: name === "HTTPError" ? status : 500, thrown };
}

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

/** Whether Astro would now pass the same request through the middleware again, for its error page. */
const needsErrorPage = (result: unknown): boolean =>
  isResponse(result) && (result.status === 404 || result.status === 500) && !result.body;

/**
 * Middleware for whatever takes a `Request` and gives a `Response`. It runs `next` under a context with
 * the request's `requestId`, and logs one record when the response is ready. A result that is no
 * `Response` is passed on as it is.
 *
 * With no logger, the namespace is `http` and a failure is an `error` with its history. With a logger, each
 * record has that logger's level, unless an option gives another.
 *
 * @example
 * const logRequest = requestLogger();
 * export default { fetch: (request) => logRequest(request, () => handle(request)) };
 */
export function requestLogger<GivenRequest extends FetchRequest = Request>(
  loggerOrOptions?: ScopedLogger | RequestLoggerOptions<GivenRequest>,
  options?: RequestLoggerOptions<GivenRequest>,
): {
  <Result>(request: GivenRequest, next: () => Result): Promise<Awaited<Result>>;
  (request: GivenRequest, next: () => Response | Promise<Response>): Promise<Response>;
} {
  const tracker = createRequestTracker(loggerOrOptions, options, contexts);
  /** The failed requests that are already logged. Astro may pass one through again for its error page. */
  const failed = new WeakMap<FetchRequest, { id: string; status: number }>();
  return (request: GivenRequest, next: () => unknown): Promise<Unchecked> => {
    const parts = readQuietly(request);
    const earlier = failed.get(request);
    failed.delete(request);
    const { tracked, end } = trackFetchRequest(tracker, parts, [request], earlier?.id);
    const { id, header } = tracked;
    return contexts.run(tracked.context, async () => {
      try {
        const given = await next();
        const result = header && isResponse(given) ? withHeader(given, header) : given;
        const { status, thrown } = outcomeOfResult(result, parts);
        const isBare = needsErrorPage(result);
        if (isBare) failed.set(request, { id, status });
        // The pass for the error page gets no second record, unless the program has given the logger.
        const isInternal = !isBare && status === earlier?.status && !tracker.isLoggerGiven;
        end({ status, thrown, isInternal });
        return result;
      } catch (thrown) {
        const outcome = outcomeOfThrown(thrown);
        if (outcome.status === 500 && !outcome.isInternal) failed.set(request, { id, status: 500 });
        end(outcome);
        throw thrown;
      }
    });
  };
}
