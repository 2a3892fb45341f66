// Express tells the pattern of a request's route, but not those of the routers which that is mounted in.
import { createWatcher, pathOf } from "@emitlog/log/internal/requests";

interface Match {
  path: string;
  params: Record<string, string | string[]>;
  /** Only the newest routers keep this. */
  pattern?: unknown;
}

/** Older routers leave what they have matched on the layer itself. */
interface Layer extends Match {
  name: string;
  route?: object;
  handle: Partial<App> & { stack?: Layer[] };
  match(path: string): boolean | Match;
}

interface App {
  _router?: { stack: Layer[] };
  router?: { stack: Layer[] };
  parent?: App;
  settings: object;
}

/** What is read of a request. */
export interface Routed {
  app?: App;
  route?: { path: unknown };
}

const watchRoute = createWatcher("route");

const layersOf = (app: App): Layer[] | undefined => (app._router ?? app.router)?.stack;

const isMountedApp = ({ name }: Layer): boolean => name === "mounted_app";

/** The text that a mount has matched, with each parameter's name in place of its value. */
function toPattern({ path, params, pattern: known }: Match): string {
  if (typeof known === "string") return known.replace(/\/$/, "");
  let rest = decodeURIComponent(path.replace(/\/$/, ""));
  let pattern = "";
  for (const [name, value] of Object.entries(params).reverse()) {
    const text = [value ?? ""].flat().join("/");
    const at = text ? rest.lastIndexOf(text) : -1;
    if (at < 0) continue;
    pattern = `:${name}${rest.slice(at + text.length)}${pattern}`;
    rest = rest.slice(0, at);
  }
  return rest + pattern;
}

/** The patterns of the mounts that lead from `layers` to the request's route. `apps` are those that it has entered. */
function findMounts(layers: Layer[], path: string, route: object, apps: App[]): string | undefined {
  if (layers.some((layer) => layer.route === route)) return "";
  for (const layer of layers) {
    const { handle } = layer;
    const isApp = isMountedApp(layer);
    const app = isApp ? apps[0] : handle.settings && (handle as App);
    const inner = app ? layersOf(app) : handle.stack;
    const found = inner && layer.match(path);
    if (!found) continue;
    const match = found === true ? layer : found;
    const pattern = toPattern(match);
    const rest = path.slice(match.path.replace(/\/$/, "").length) || "/";
    const more = findMounts(inner, rest, route, apps.slice(Number(isApp)));
    if (more !== undefined) return pattern + more;
  }
}

/** Express puts the outer app back when a request fails in a mounted one, so this notes the app along with the route. */
function followApps(request: Routed): () => App | undefined {
  let { app } = request;
  watchRoute(request, () => (app = request.app));
  return () => app;
}

/** Gives the function that finds the whole pattern of the request's route, such as `/users/:user/orders/:id`. */
export function watchExpressRoute(request: Routed): (url: string) => string | undefined {
  let root = request.app;
  while (root?.parent) root = root.parent;
  // It may be no app at all, or some other framework's.
  const layers = typeof root === "function" ? layersOf(root) : undefined;
  if (!layers) return () => undefined;
  const readApp = layers.some(isMountedApp) ? followApps(request) : undefined;
  return (url) => {
    const { route } = request;
    const apps = [] as App[];
    for (let app = readApp?.(); app?.parent; app = app.parent) apps.unshift(app);
    try {
      const mounts = route && findMounts(layers, pathOf(url), route, apps);
      if (mounts === undefined) return undefined;
      return mounts && route!.path === "/" ? mounts : mounts + String(route!.path);
    } catch {
      // The path cannot be decoded.
      return undefined;
    }
  };
}
