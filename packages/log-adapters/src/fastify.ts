import { currentContext } from "@emitlog/log/internal";
import type { Unchecked } from "@emitlog/log/types";
import {
  addTrace,
  bindEvents,
  type Emitting,
  isGiven,
  readResponseHeader,
  type RequestContextOptions as Options,
  requestContexts,
} from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** Options of `requestContext`. Their function gets Fastify's request and reply. */
export type RequestContextOptions = Options<[request: Unchecked, reply: Unchecked]>;

interface FastifyRequest {
  id: unknown;
  raw: Emitting & { headers: Record<string, unknown> };
  routeOptions?: { url?: string };
}

interface FastifyReply {
  raw: Emitting;
  header(name: string, value: unknown): unknown;
}

function addHooks(app: { addHook: Unchecked }, options: RequestContextOptions): void {
  const createContext = requestContexts(contexts, options);
  const responseHeader = readResponseHeader(options);
  app.addHook("onRequest", (request: FastifyRequest, reply: FastifyReply, next: () => void) => {
    const context = createContext({ reqId: request.id }, [request, reply]);
    addTrace(context, request.raw.headers.traceparent);
    if (responseHeader) reply.header(responseHeader, request.id);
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
 * A Fastify plugin that puts the request's `reqId` on every library's lines.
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
    addHooks(app, options ?? {});
  } catch (error) {
    return done(error as Error);
  }
  done();
}

// So that the hook is the whole app's, and not only that of the plugin's own routes.
Object.assign(requestContext, { [Symbol.for("skip-override")]: true });
