import type { Unchecked } from "@emitlog/log/internal";
import {
  bindEvents,
  type Emitting,
  type RequestContextOptions as Options,
  requestContexts,
} from "@emitlog/log/internal/requests";
import { contexts } from "./contexts.ts";

/** Options of `requestContext`. Their function gets Fastify's request and reply. */
export type RequestContextOptions = Options<[request: Unchecked, reply: Unchecked]>;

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
  let createContext: ReturnType<typeof requestContexts<[unknown, unknown]>>;
  try {
    createContext = requestContexts(contexts, options ?? {});
  } catch (error) {
    return done(error as Error);
  }
  app.addHook(
    "onRequest",
    (request: { id: unknown; raw: Emitting }, reply: { raw: Emitting }, next: () => void) => {
      const context = createContext({ reqId: request.id }, [request, reply]);
      bindEvents(request.raw, context);
      bindEvents(reply.raw, context);
      contexts.run(context, next);
    },
  );
  done();
}

// So that the hook is the whole app's, and not only that of the plugin's own routes.
Object.assign(requestContext, { [Symbol.for("skip-override")]: true });
