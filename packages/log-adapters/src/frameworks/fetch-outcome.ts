// What a framework makes of the value that a `fetch` handler has returned or thrown.
import { isError, isObject } from "@emitlog/log/internal";
import { isInNext } from "@emitlog/log/internal/requests";
import { type FetchOutcome, type FetchRequest, noResponse } from "./tracking.ts";

/** Servers bring classes of their own, so `instanceof` would miss some. */
export function isResponse(value: unknown): value is Response {
  const { status, headers } = (isObject(value) ? value : {}) as Partial<Response>;
  return typeof status === "number" && typeof headers?.get === "function";
}

export function outcomeOfResult(result: unknown, request: FetchRequest): FetchOutcome {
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
/** The `digest` with which it stops a prerender, when that turns out to need a request. */
const NEXT_STOP = /^(DYNAMIC_SERVER_USAGE|NEXT_PRERENDER_INTERRUPTED|HANGING_PROMISE_REJECTION)$/;

/** Frameworks also answer by a throw. */
export function outcomeOfThrown(thrown: unknown): FetchOutcome {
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
  // That is h3's error. On another, `status` may be what some other server has answered.
  return { status: name === "HTTPError" ? status : 500, thrown };
}
