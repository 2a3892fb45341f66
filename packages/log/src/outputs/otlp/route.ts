// Whether we may go past the program's `fetch`. We may not wherever that would use a proxy or a mock.

type Members = Record<string | symbol, unknown>;

/** Where undici keeps the dispatcher of `fetch`, newest first. Since version 8, the older place has only a wrapper. */
const DISPATCHERS = [2, 1].map((version) => Symbol.for(`undici.globalDispatcher.${version}`));

/** How Node.js itself loads its modules. Bun, Deno and Workers imitate some of them, but have no such list. */
export function findNodeLoader(): typeof process.getBuiltinModule | undefined {
  const host = globalThis.process as (NodeJS.Process & { moduleLoadList?: string[] }) | undefined;
  try {
    return host?.moduleLoadList?.length && host.getBuiltinModule?.("node:fs")
      ? host.getBuiltinModule
      : undefined;
  } catch {
    // An edge runtime's `process` has the members, and they throw.
  }
}

/** The member that undici keeps under a symbol of that name. */
const read = (owner: Members, name: string): Members | undefined =>
  owner[
    Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)!
  ] as Members;

/** Whether a dispatcher is undici's `Agent`, with nothing that leads it elsewhere. Any other may be a proxy. */
function isPlain(dispatcher: Members): boolean {
  const { connect, socketPath } = Object(read(dispatcher, "options"));
  return (
    dispatcher.constructor?.name === "Agent" &&
    [Object.getPrototypeOf(dispatcher).dispatch, spy].includes(dispatcher.dispatch) &&
    read(dispatcher, "factory")?.name === "defaultFactory" &&
    typeof connect !== "function" &&
    !(socketPath ?? connect?.socketPath ?? connect?.lookup)
  );
}

const findDispatchers = (): Members[] =>
  DISPATCHERS.map((key) => (globalThis as Members)[key] as Members).filter(
    (dispatcher) => dispatcher && dispatcher.constructor?.name !== "Dispatcher1Wrapper",
  );

/** Whether `fetch` is Node's, whose source names the library behind it, and has no dispatcher of the program's. */
export const isFetchUntouched = (): boolean =>
  (!globalThis.fetch || String(fetch).includes("deps/undici")) && findDispatchers().every(isPlain);

/** The library behind nock and msw replaces the sockets of this thread alone, so another thread would go past it. */
export const areSocketsMocked = (): boolean =>
  !!((globalThis as Members).__MSW_INTERCEPTORS_REGISTRY as Map<unknown, unknown> | undefined)
    ?.size;

/** What is known of one `fetch`, with one agent behind it, for one backend. */
interface Route {
  fetch: unknown;
  agents: Members[];
  origin: string;
  isDirect?: boolean;
  isProbed?: boolean;
}

let route: Route | undefined;
let isProbing = false;

/** There is none if `fetch` has a dispatcher that may be a proxy. A proxy that leaves out some hosts has a plain agent for those. */
function findRoute(url: string): Route | undefined {
  // This loads undici, which sets its dispatcher.
  void globalThis.Headers;
  const agents = findDispatchers().map((found) => read(found, "no proxy agent") ?? found);
  if (!agents.every(isPlain)) return undefined;
  const { origin } = new URL(url);
  if (route?.fetch !== fetch || route.agents[0] !== agents[0] || route.origin !== origin)
    route = { fetch, agents, origin };
  return route;
}

/** A plain agent's `dispatch`, while we watch whether a request reaches it. */
function spy(this: Members, options: Members, handler: unknown): unknown {
  if (`${options.origin}` === route!.origin) route!.isDirect = true;
  return isProbing || Object.getPrototypeOf(this).dispatch.call(this, options, handler);
}

/** Calls `fetch`, and learns on the way whether it sends straight to the backend. */
export async function watchFetch(url: string, init: RequestInit): Promise<Response> {
  const found = findRoute(url);
  const agents = found && !found.isDirect ? found.agents : [];
  try {
    for (const agent of agents) agent.dispatch = spy;
    return await fetch(url, init);
  } finally {
    for (const agent of agents) if (agent.dispatch === spy) delete agent.dispatch;
  }
}

/**
 * Whether `fetch` sends straight to the backend. One of the program's own may only watch, as tracers do. If no
 * request has shown that yet, `fetch` is given an empty one, which a plain agent then does not send.
 */
export function isFetchDirect(url: string, empty: RequestInit): boolean {
  if (isFetchUntouched()) return true;
  const found = findRoute(url);
  if (found && !found.isDirect && !found.isProbed) {
    found.isProbed = isProbing = true;
    watchFetch(url, empty).catch(() => {});
    isProbing = false;
    for (const agent of found.agents) delete agent.dispatch;
  }
  return !!found?.isDirect;
}
