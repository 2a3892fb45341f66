// A request of a framework that takes a `Request` and gives a `Response`.
import type { RequestTracker, TrackedRequest } from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** The part of a `Request` that is needed. */
export interface FetchRequest {
  method: string;
  url: string;
  headers: { get(name: string): string | null };
  signal?: { aborted: boolean };
}

/** What a framework has made of a request. */
export interface Answered<Result> {
  result: Result;
  status: number;
  thrown?: unknown;
}

/** Runs `answer` under the request's context, and logs the record when that has settled. */
export function trackFetchRequest<Args, Result>(
  track: RequestTracker<Args>,
  request: FetchRequest,
  args: Args,
  answer: (header: TrackedRequest["header"]) => Promise<Answered<Result>>,
  findRoute?: () => unknown,
): Promise<Result> {
  // On Node.js, a signal follows the connection only from when it is first read.
  const { method, url, headers, signal } = request;
  const path = url.replace(/^\w+:\/\/[^/]*/, "");
  const { context, header, finish } = track(
    method,
    path,
    headers.get("x-request-id"),
    headers.get("traceparent"),
    args,
  );
  function end(status: number, thrown: unknown): void {
    const isAborted = !!signal?.aborted;
    finish({ status: isAborted ? undefined : status, isAborted, thrown, route: findRoute?.() });
  }
  return contexts.run(context, async () => {
    try {
      const { result, status, thrown } = await answer(header);
      end(status, thrown);
      return result;
    } catch (thrown) {
      // Some frameworks redirect by throwing the response.
      if (thrown instanceof Response) end(thrown.status, undefined);
      else end(500, thrown);
      throw thrown;
    }
  });
}
