// How the request loggers track a request. All of them run it under a context. Those that get a
// `Request` start and end its record here, and those that get Node's own request do so in the core.
import type { Outcome, RequestTracker, TrackedRequest } from "@emitlog/log/internal/requests";
import { type Contexts, createContexts } from "@emitlog/log/internal";
import { AsyncLocalStorage } from "node:async_hooks";

export const contexts: Contexts = createContexts(() => new AsyncLocalStorage());

/** The part of a `Request` that is needed. */
export interface FetchRequest {
  method: string;
  url: string;
  headers: { get(name: string): string | null };
  signal?: { aborted: boolean };
}

/** How a request ended, apart from whether its client has left. */
export type FetchOutcome = Omit<Outcome, "isAborted"> & { status: number };

export interface TrackedFetchRequest<Args extends unknown[]> {
  tracked: TrackedRequest<Args>;
  /** Logs the record. It is called under the request's context. */
  end(outcome: FetchOutcome): void;
}

export const noResponse = (): Error => new Error("The handler returned no response");

/** `ownId` is the id to use in place of the header's. */
export function trackFetchRequest<Args extends unknown[]>(
  tracker: RequestTracker<Args>,
  request: FetchRequest,
  args: NoInfer<Args>,
  ownId?: string,
): TrackedFetchRequest<Args> {
  // On Node.js, a signal follows the connection only from when it is first read.
  const { method, url, headers, signal } = request;
  const path = url.replace(/^\w+:\/\/[^/]*/, "");
  const id = ownId ?? headers.get("x-request-id");
  const tracked = tracker.start(method, path, id, headers.get("traceparent"), args);
  return {
    tracked,
    end({ status, thrown, route, isInternal }) {
      const isAborted = !!signal?.aborted;
      tracked.finish({
        status: isAborted ? undefined : status,
        isAborted,
        thrown,
        route,
        isInternal,
      });
    },
  };
}
