import type { Fields, ScopedLogger } from "@emitlog/log";
import {
  createErrorReporter,
  elapsedSince,
  mergeFields,
  parse,
  readOption,
} from "@emitlog/log/internal";
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse, Http2Stream } from "node:http2";
import { builtin } from "./builtin.ts";
import { contexts } from "./context.ts";

type AnyResponse = ServerResponse | Http2ServerResponse;
type Context = ReturnType<typeof contexts.create>;

/** Options of `requestLogger`. */
export interface RequestLoggerOptions<Request = IncomingMessage, Response = ServerResponse> {
  /** More fields for the request's record. It is called when the response has ended. */
  fields?: (request: Request, response: Response) => object | undefined;
  /** Leaves out the record, as for a health check. The request still gets its context. */
  skip?: (request: Request, response: Response) => boolean;
}

/** Wide enough for UUIDs, trace headers and Base64. The client chooses it, so nothing else passes. */
const SANE_ID = /^[\w.:@/+=-]{1,128}$/;
/** The status that nginx gives a request whose client left before any answer. */
const CLIENT_CLOSED = 499;

function pathOf(url: string): string {
  const end = url.search(/[?#]/);
  return end < 0 ? url : url.slice(0, end);
}

/** A request's events come from its socket, so a body parser's callback would lose the context. */
function bindEvents(emitter: EventEmitter, context: Context): void {
  const { emit } = emitter;
  emitter.emit = function (...args): boolean {
    // Entering a context is not free, and most events are in it already or have no listener.
    if (contexts.current() === context || !this.listenerCount(args[0]))
      return emit.apply(this, args);
    return contexts.resume(context, () => emit.apply(this, args));
  };
}

const http2StreamOf = (response: object): Http2Stream | undefined => {
  const { stream } = response as { stream?: Http2Stream };
  return typeof stream === "object" && "rstCode" in stream ? stream : undefined;
};

function isAborted(response: AnyResponse): boolean {
  const stream = http2StreamOf(response);
  // HTTP/2 ends the stream of a cancelled request itself, so that it seems to have finished.
  return stream
    ? stream.aborted || !!stream.rstCode || !response.writableEnded
    : !response.writableFinished;
}

/** Calls `task` once, whether the response finished or not. */
function whenClosed(response: AnyResponse, context: Context, task: () => void): void {
  const stream = http2StreamOf(response);
  if (stream ? stream.closed || stream.destroyed : response.closed) return task();
  if (!stream) return void response.on("close", task);
  // The response itself has no event for a cancelled HEAD, or while a part of the request is unread.
  const once = (): void => {
    stream.off("aborted", once).off("close", once);
    contexts.resume(context, task);
  };
  stream.on("aborted", once).on("close", once);
}

/**
 * Middleware that runs each request under a context with its `requestId`, and logs one record when
 * the response ends or is aborted.
 *
 * @example
 * app.use(requestLogger(log.get("http").notice));
 */
export function requestLogger<
  Request extends IncomingMessage | Http2ServerRequest = IncomingMessage,
  Response extends AnyResponse = ServerResponse,
>(
  logger: ScopedLogger,
  options: RequestLoggerOptions<Request, Response> = {},
): (request: Request, response: Response, next?: () => unknown) => void {
  if (typeof logger !== "function") throw new TypeError("requestLogger takes a logger");
  const readFields: typeof options.fields = readOption("fields", options.fields, parse.function);
  const skip: typeof options.skip = readOption("skip", options.skip, parse.function);
  const { randomUUID } = builtin("crypto");
  const reportFailure = createErrorReporter("An option of requestLogger failed");

  return (request, response, next) => {
    const start = performance.now();
    const { method } = request;
    // Routers rewrite `url` as they go.
    const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? "";
    const given = request.headers["x-request-id"];
    const context = contexts.create({
      requestId: typeof given === "string" && SANE_ID.test(given) ? given : randomUUID(),
    });

    function write(): void {
      const aborted = isAborted(response);
      const status = aborted && !response.headersSent ? CLIENT_CLOSED : response.statusCode;
      const path = pathOf(url);
      let fields: Fields = { method, path, status, durationMs: elapsedSince(start) };
      if (aborted) fields.aborted = true;
      try {
        if (skip?.(request, response)) return;
        if (readFields)
          fields = { ...mergeFields(undefined, readFields(request, response) ?? {}), ...fields };
      } catch (error) {
        reportFailure(error);
      }
      logger("%s %s %d", method, path, status, fields);
    }

    contexts.run(context, () => {
      bindEvents(request, context);
      bindEvents(response, context);
      whenClosed(response, context, write);
      next?.();
    });
  };
}
