// Express tells a middleware nothing of the errors that come after it.
import {
  failNodeRequest,
  type FailingRequest,
  type NodeResponse,
} from "@emitlog/log/internal/requests";

type ErrorHandler = (
  error: unknown,
  request: unknown,
  response: object,
  next: (error: unknown) => void,
) => unknown;

interface Router {
  stack: object[];
}

interface App {
  _router?: Router;
  router: Router;
  use(handler: ErrorHandler): unknown;
}

const watched = new WeakSet<object>();
const TRACKED = Symbol("emitlog.request");

interface WatchedResponse extends NodeResponse {
  [TRACKED]?: FailingRequest;
}

/** Has each error that `app` catches left on its response, as `err`, and told to `tracked`. */
export function watchExpressErrors(app: unknown, response: object, tracked: FailingRequest): void {
  if (typeof app !== "function") return;
  (response as WatchedResponse)[TRACKED] = tracked;
  if (!watched.has(app)) patchRouter(app);
}

function patchRouter(app: object): void {
  watched.add(app);
  try {
    const express = app as App;
    const layer = Object.getPrototypeOf((express._router ?? express.router).stack[0]) as Record<
      string,
      ErrorHandler
    >;
    // Every error passes this method, of Express 5 or 4, on its way to an error handler.
    const name = layer.handleError ? "handleError" : "handle_error";
    const handle = layer[name];
    if (!handle) return;
    // Express calls that method only if the app has an error handler, so add one that passes the error on.
    express.use((error, _request, _response, next) => next(error));
    if (watched.has(layer)) return;
    watched.add(layer);
    layer[name] = function (this: unknown, ...args): unknown {
      const response = args[2] as WatchedResponse;
      failNodeRequest(response[TRACKED], response, args[0]);
      return handle.apply(this, args);
    };
  } catch {
    // It is some other framework's app.
  }
}
