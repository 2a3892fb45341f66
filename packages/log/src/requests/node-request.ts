// A request of `node:http` or `node:http2`, for any framework on top of them. Nothing is imported from either.
import type { Context } from "../logger/shared.ts";
import { currentContext, resumeContext } from "../records/context.ts";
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
  socket?: Partial<Emitting> | null;
}

export interface NodeResponse extends Emitting {
  statusCode: number;
  headersSent: boolean;
  writableEnded: boolean;
  writableFinished: boolean;
  closed?: boolean;
  errored?: Error | null;
  socket?: { writable: boolean; errored?: Error | null } | null;
  /** Where programs put the request's error for `pino-http`. */
  err?: unknown;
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

// V8 puts a function literal that is assigned to a property into its old generation, where it would keep the
// request and its history alive until a full collection. So each stand-in for a method is a function's result.
const emittingUnder = (context: Context, emit: Emitting["emit"]): Emitting["emit"] =>
  function (this: Emitting, ...args) {
    // Entering a context is not free, and most events are in it already or have no listener.
    if (currentContext() === context || !this.listenerCount(args[0])) return emit.apply(this, args);
    return resumeContext(context, () => emit.apply(this, args));
  };

/** A request's events come from its socket, so a body parser's callback would lose the context. */
export function bindEvents(emitter: Emitting, context: Context): void {
  emitter.emit = emittingUnder(context, emitter.emit);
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

const closingTasks = new WeakMap<Emitting, Set<() => void>>();

/** What runs when `socket` closes. One listener serves all, however many requests the socket has. */
function closingTasksOf(socket: Emitting): Set<() => void> {
  const known = closingTasks.get(socket);
  if (known) return known;
  const tasks = new Set<() => void>();
  closingTasks.set(socket, tasks);
  socket.on("close", () => tasks.forEach((task) => task()));
  return tasks;
}

/** Calls `task` once, whether the response finished or not. */
function whenClosed(
  request: NodeRequest,
  response: NodeResponse,
  context: Context,
  task: () => void,
): void {
  const stream = http2StreamOf(response);
  if (stream ? stream.closed || stream.destroyed : response.closed)
    return resumeContext(context, task);
  // A pipelined response has no socket until its turn, and so no event if the client leaves before that.
  if (response.socket === null && request.socket?.on) {
    const tasks = closingTasksOf(request.socket as Emitting);
    const once = (): unknown => tasks.delete(once) && resumeContext(context, task);
    tasks.add(once);
    return void response.on("close", once);
  }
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
const addingHeader = (
  [name, value]: [string, string],
  writeHead: NodeResponse["writeHead"],
): NodeResponse["writeHead"] =>
  function (this: NodeResponse, ...args) {
    if (!this.headersSent) this.setHeader(name, value);
    return writeHead.apply(this, args);
  };

/** Starts to track a request. `ownId` is the id to use in place of the header's. */
export function trackNodeRequest<Args extends unknown[]>(
  tracker: RequestTracker<Args>,
  request: NodeRequest,
  response: NodeResponse,
  args: NoInfer<Args>,
  ownId?: string,
): TrackedRequest<Args> {
  // Routers rewrite `url` as they go.
  const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? "";
  const { method, headers } = request;
  const id = ownId ?? headers["x-request-id"];
  const tracked = tracker.start(method, url, id, headers.traceparent, args);
  if (tracked.header) response.writeHead = addingHeader(tracked.header, response.writeHead);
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
  whenClosed(request, response, context, () => {
    const isCut = isAborted(response);
    const failure = isCut ? failureOf(response) : undefined;
    const unanswered = failure ? 500 : undefined;
    const status = isCut && !response.headersSent ? unanswered : response.statusCode;
    tracked.finish({
      status,
      isAborted: isCut,
      thrown: response.err ?? failure,
      route: findRoute(tracked.url),
    });
  });
}

export type FailingRequest = Pick<TrackedRequest, "fail" | "dismiss">;

/** Whether the connection was cut before the response's end, and not by a failure on the server's side. */
const hasClientLeft = (response: NodeResponse): boolean =>
  !response.socket?.writable && isAborted(response) && !response.errored && !failureOf(response);

/** The codes of a socket's errors that its peer has caused. The program may destroy it with any other. */
const PEER_FAULT = /^(ECONN|EPIPE|ETIMEDOUT|HPE_|ERR_HTTP_REQUEST_TIMEOUT)/;

/** Whether a socket, a pipeline or a body parser has failed because a peer is gone. That may be another server. */
function isBrokenConnection(thrown: unknown, { socket }: NodeResponse): boolean {
  const { code, message } = Object(thrown) as Record<string, unknown>;
  return (
    (thrown === socket?.errored && typeof code === "string" && PEER_FAULT.test(code)) ||
    code === "ERR_STREAM_PREMATURE_CLOSE" ||
    message === "aborted" ||
    message === "request aborted"
  );
}

/** Tells `tracked` what the framework has caught. */
export function noteCaught(tracked: FailingRequest, response: NodeResponse, thrown: unknown): void {
  if (isBrokenConnection(thrown, response) && hasClientLeft(response)) tracked.dismiss(thrown);
  else tracked.fail(thrown);
}

/** The same, and it leaves the error on the response, where `fields` and `pino-http` look. */
export function failNodeRequest(
  tracked: FailingRequest | undefined,
  response: NodeResponse,
  thrown: unknown,
): void {
  response.err ??= thrown;
  if (tracked) noteCaught(tracked, response, thrown);
}
