// Express tells a middleware nothing of the errors that come after it.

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

/** Has each error that `app` catches left on its response, as `err`. */
export function watchExpressErrors(app: unknown): void {
  if (typeof app !== "function" || watched.has(app)) return;
  watched.add(app);
  try {
    const express = app as unknown as App;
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
      (args[2] as { err?: unknown }).err ??= args[0];
      return handle.apply(this, args);
    };
  } catch {
    // It is some other framework's app.
  }
}
