import type { ScopedLogger } from "@emitlog/log";
import { currentContext, report } from "@emitlog/log/internal";
import type { Unchecked } from "@emitlog/log/types";
import {
  bindEvents,
  createRequestTracker,
  type FailingRequest,
  failNodeRequest,
  isGiven,
  type NodeRequest,
  type NodeResponse,
  readContextOptions,
  type RequestContextOptions as ContextOptions,
  requestContexts,
  type RequestOptions,
  trackNodeRequest,
  watchNodeRequest,
} from "@emitlog/log/internal/requests";
import { contexts } from "./tracking.ts";

/** Options of `requestContext`. Their function gets Fastify's request and reply. */
export type RequestContextOptions = ContextOptions<[request: Unchecked, reply: Unchecked]>;

/** Options of `requestLogger`. Their functions get Fastify's request and reply. */
export type RequestLoggerOptions<Request = Unchecked, Reply = Unchecked> = RequestOptions<
  [request: Request, reply: Reply]
>;

const TRACKED = Symbol("emitlog.request");

interface FastifyRequest {
  id: unknown;
  raw: NodeRequest;
  routeOptions?: { url?: string };
  [TRACKED]?: FailingRequest;
}

interface FastifyReply {
  raw: NodeResponse;
  /** Fastify's logger for the request. If the app has none, this is a stub with no level. */
  log: { level?: string };
  header(name: string, value: unknown): unknown;
}

/** Makes a plugin's hooks the whole app's, and not only those of the plugin's own routes. */
const FOR_WHOLE_APP = { [Symbol.for("skip-override")]: true };

/** Fastify's own ids repeat after a restart. Any other comes from the program's `genReqId` or `requestIdHeader`. */
const isCounted = (id: unknown): boolean => /^req-[\da-z]{1,6}$/.test(id as string);

/** Fastify tells some errors only to its logger: those after the headers are out, and those of an error handler. */
function hearErrors(reply: FastifyReply, tracked: FailingRequest): void {
  function hear(fields: { err?: unknown } | undefined): void {
    if (fields?.err) failNodeRequest(tracked, reply.raw, fields.err);
  }
  reply.log = Object.assign(Object.create(reply.log) as object, {
    error: hear,
    // A warning before the headers are sent comes from the program, about an error that it has handled.
    warn: (fields: { err?: unknown }) => reply.raw.headersSent && hear(fields),
  }) as object;
}

/**
 * A Fastify plugin that runs each request under a context with its `requestId`, and logs one record
 * when the response ends or is aborted.
 *
 * With no logger, the namespace is `http` and a failure is an `error` with its history. With a logger, each
 * record has that logger's level, unless an option gives another.
 *
 * @example
 * app.register(requestLogger());
 */
export function requestLogger<Request = Unchecked, Reply = Unchecked>(
  loggerOrOptions?: ScopedLogger | RequestLoggerOptions<Request, Reply>,
  options?: RequestLoggerOptions<Request, Reply>,
): (app: { addHook: Unchecked }, options: unknown, done: () => void) => void {
  const tracker = createRequestTracker<[Unchecked, Unchecked]>(loggerOrOptions, options, contexts);

  function onRequest(request: FastifyRequest, reply: FastifyReply, next: () => void): void {
    const ownId = isCounted(request.id) ? undefined : String(request.id);
    const tracked = trackNodeRequest(tracker, request.raw, reply.raw, [request, reply], ownId);
    request[TRACKED] = tracked;
    if (reply.log.level === undefined) hearErrors(reply, tracked);
    contexts.run(tracked.context, () => {
      watchNodeRequest(tracked, request.raw, reply.raw, () => request.routeOptions?.url);
      next();
    });
  }

  function onError(request: FastifyRequest, reply: FastifyReply, error: unknown, next: () => void) {
    failNodeRequest(request[TRACKED], reply.raw, error);
    next();
  }

  return Object.assign(function emitlog(app: Unchecked, misplaced: unknown, done: () => void) {
    if (Object.keys(Object(misplaced)).length)
      report("requestLogger: The options of register() are ignored. Give them to requestLogger()");
    app.addHook("onRequest", onRequest).addHook("onError", onError);
    done();
  }, FOR_WHOLE_APP);
}

function addContextHooks(app: { addHook: Unchecked }, given: RequestContextOptions): void {
  const options = readContextOptions(given);
  const createContext = requestContexts(contexts, options);
  app.addHook("onRequest", (request: FastifyRequest, reply: FastifyReply, next: () => void) => {
    const { traceparent } = request.raw.headers;
    const context = createContext({ reqId: request.id }, traceparent, [request, reply]);
    if (options.responseHeader) reply.header(options.responseHeader, request.id);
    bindEvents(request.raw, context);
    bindEvents(reply.raw, context);
    contexts.run(context, next);
  });
  // Fastify writes its own last line of a request right after these hooks.
  app.addHook("onResponse", (request: FastifyRequest, _reply: unknown, next: () => void) => {
    const route = request.routeOptions?.url;
    if (route && !isGiven("route", currentContext()))
      contexts.run(contexts.create({ route }), next);
    else next();
  });
}

/**
 * A Fastify plugin that puts the request's `reqId` on every library's lines, for an app that has Fastify's own logging.
 *
 * @example
 * app.register(requestContext);
 */
export function requestContext(
  app: { addHook: Unchecked },
  options: RequestContextOptions,
  done: (error?: Error) => void,
): void {
  try {
    addContextHooks(app, options ?? {});
  } catch (error) {
    return done(error as Error);
  }
  done();
}

Object.assign(requestContext, FOR_WHOLE_APP);
