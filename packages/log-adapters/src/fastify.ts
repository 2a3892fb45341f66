import { bindEvents, type Emitting } from "@emitlog/log/internal/adapters";
import { contexts } from "./contexts.ts";
import type { Unchecked } from "./unchecked.ts";

function onRequest(
  request: { id: unknown; raw: Emitting },
  reply: { raw: Emitting },
  done: () => void,
): void {
  const context = contexts.create({ reqId: request.id });
  bindEvents(request.raw, context);
  bindEvents(reply.raw, context);
  contexts.run(context, done);
}

/**
 * A Fastify plugin that puts the request's `reqId` on every library's lines.
 *
 * @example
 * app.register(requestContext);
 */
export function requestContext(
  app: { addHook: Unchecked },
  _options: unknown,
  done: () => void,
): void {
  app.addHook("onRequest", onRequest);
  done();
}

// So that the hook is the whole app's, and not only that of the plugin's own routes.
Object.assign(requestContext, { [Symbol.for("skip-override")]: true });
