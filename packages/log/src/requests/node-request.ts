// A request of `node:http` or `node:http2`, for any framework on top of them. Nothing is imported from either.
import { currentContext, resumeContext } from "../records/context.ts";
import type { Context } from "../logger/shared.ts";
import type { TrackedRequest } from "./record.ts";
import type { RequestTracker } from "./request.ts";

/** The part of an `EventEmitter` that is needed. */
export interface Emitting {
  emit(event: string, ...args: never[]): boolean;
  on(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
  listenerCount(event: string): number;
}

export interface NodeRequest extends Emitting {
  method?: string;
  url?: string;
  headers: Record<string, unknown>;
}

export interface NodeResponse extends Emitting {
  statusCode: number;
  headersSent: boolean;
  writableEnded: boolean;
  writableFinished: boolean;
  closed?: boolean;
  errored?: Error | null;
  setHeader(name: string, value: string): unknown;
  writeHead(...args: never[]): unknown;
}

interface Http2Stream extends Emitting {
  aborted: boolean;
  rstCode: number;
  closed: boolean;
  destroyed: boolean;
  errored?: Error | null;
}

/** A request's events come from its socket, so a body parser's callback would lose the context. */
export function bindEvents(emitter: Emitting, context: Context): void {
  const { emit } = emitter;
  emitter.emit = function (...args): boolean {
    // Entering a context is not free, and most events are in it already or have no listener.
    if (currentContext() === context || !this.listenerCount(args[0])) return emit.apply(this, args);
    return resumeContext(context, () => emit.apply(this, args));
  };
}

const http2StreamOf = (response: object): Http2Stream | undefined => {
  const { stream } = response as { stream?: Http2Stream };
  return typeof stream === "object" && "rstCode" in stream ? stream : undefined;
};

function isAborted(response: NodeResponse): boolean {
  const stream = http2StreamOf(response);
  // HTTP/2 ends the stream of a cancelled request itself, so that it seems to have finished.
  return stream
    ? stream.aborted || !!stream.rstCode || !response.writableEnded
    : !response.writableFinished;
}

/** What the server's side destroyed the response with, as a pipeline does when its source fails. */
function failureOf(response: NodeResponse): Error | undefined {
  const error = (http2StreamOf(response) ?? response).errored;
  const { code = "" } = (error ?? {}) as { code?: string };
  // These say that the client has left.
  return error && !/^ERR_(HTTP2_|STREAM_PREMATURE_CLOSE)/.test(code) ? error : undefined;
}

/** Calls `task` once, whether the response finished or not. */
function whenClosed(response: NodeResponse, context: Context, task: () => void): void {
  const stream = http2StreamOf(response);
  if (stream ? stream.closed || stream.destroyed : response.closed)
    return resumeContext(context, task);
  if (!stream) return void response.on("close", task);
  // The response itself has no event for a cancelled HEAD, or while a part of the request is unread.
  const events = ["aborted", "close"];
  const once = (): void => {
    for (const event of events) stream.off(event, once);
    resumeContext(context, task);
  };
  for (const event of events) stream.on(event, once);
}

/** The header is set as late as possible, since a framework may remove all headers when it answers an error. */
function addHeader(response: NodeResponse, [name, value]: [string, string]): void {
  const { writeHead } = response;
  response.writeHead = function (...args): unknown {
    if (!this.headersSent) this.setHeader(name, value);
    return writeHead.apply(this, args);
  };
}

/** Starts to track a request. `ownId` is the id to use in place of the header's. */
export function trackNodeRequest<Args extends unknown[]>(
  tracker: RequestTracker<Args>,
  request: NodeRequest,
  response: NodeResponse,
  args: Args,
  ownId?: string,
): TrackedRequest<Args> {
  // Routers rewrite `url` as they go.
  const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? "";
  const { method, headers } = request;
  const id = ownId ?? headers["x-request-id"];
  const tracked = tracker.start(method, url, id, headers.traceparent, args);
  if (tracked.header) addHeader(response, tracked.header);
  return tracked;
}

/** Has the record logged when the response closes. It is the first thing to call under the request's context. */
export function watchNodeRequest<Args extends unknown[]>(
  tracked: TrackedRequest<Args>,
  request: NodeRequest,
  response: NodeResponse,
  findRoute: (url: string) => unknown,
): void {
  const { context } = tracked;
  bindEvents(request, context);
  bindEvents(response, context);
  whenClosed(response, context, () => {
    const isCut = isAborted(response);
    const failure = isCut ? failureOf(response) : undefined;
    const unanswered = failure ? 500 : undefined;
    const status = isCut && !response.headersSent ? unanswered : response.statusCode;
    // `err` is also where programs put it for `pino-http`.
    tracked.finish({
      status,
      isAborted: isCut,
      thrown: (response as { err?: unknown }).err ?? failure,
      route: findRoute(tracked.url),
    });
  });
}

export type FailingRequest = Pick<TrackedRequest, "fail" | "dismiss">;

/** Whether `thrown` is what a pipeline or a body parser fails with because the client has left. */
export function isDeparture(thrown: unknown, response: object): boolean {
  const { socket } = response as { socket?: { writable: boolean } | null };
  const { code, message } = Object(thrown) as Record<string, unknown>;
  const fits =
    code === "ERR_STREAM_PREMATURE_CLOSE" || message === "aborted" || message === "request aborted";
  return fits && !socket?.writable;
}

/** Tells `tracked` what the framework has caught, and leaves that on the response, where `fields` and `pino-http` look. */
export function failNodeRequest(
  tracked: FailingRequest | undefined,
  response: object,
  thrown: unknown,
): void {
  (response as { err?: unknown }).err ??= thrown;
  if (isDeparture(thrown, response)) tracked?.dismiss(thrown);
  else tracked?.fail(thrown);
}
