// What a framework makes of the value that a `fetch` handler has returned or thrown.
import { isError, isObject } from "@emitlog/log/internal";
import { type FetchRequest, noResponse } from "./fetch-request.ts";

export interface FetchOutcome {
  status: number;
  thrown?: unknown;
}

/** Servers bring classes of their own, so `instanceof` would miss some. */
export function isResponse(value: unknown): value is Response {
  const { status, headers } = (isObject(value) ? value : {}) as Partial<Response>;
  return typeof status === "number" && typeof headers?.get === "function";
}

export function outcomeOfResult(result: unknown, request: FetchRequest): FetchOutcome {
  if (isResponse(result)) return { status: result.status };
  // On Bun, a handler that has upgraded the connection gives nothing.
  if (!result && "Bun" in globalThis && request.headers.get("upgrade")) return { status: 101 };
  // h3 and its like make a body of any other value.
  return result === undefined ? { status: 500, thrown: noResponse() } : { status: 200 };
}

/** The `digest` of what Next.js throws to steer, such as `NEXT_REDIRECT;replace;/login;307;`. A fault's is a number. */
const NEXT_SIGNAL = /^(?:NEXT|DYNAMIC|HANGING|BAILOUT)_[A-Z_]+(?:;(?:.*;)?(\d{3});?)?$/s;

/** Frameworks also answer by a throw. There is no outcome if the throw only stops a prerender. */
export function outcomeOfThrown(thrown: unknown): FetchOutcome | undefined {
  const { status, digest, name, location } = Object(thrown) as Record<string, unknown>;
  const signal = typeof digest === "string" && NEXT_SIGNAL.exec(digest);
  if (signal) return signal[1] ? { status: Number(signal[1]) } : undefined;
  if (typeof status !== "number") return { status: 500, thrown };
  // SvelteKit's redirect has a `location`.
  if (!isError(thrown) && (isResponse(thrown) || location)) return { status };
  // That is h3's error. On another, `status` may be what some other server has answered.
  return { status: name === "HTTPError" ? status : 500, thrown };
}
