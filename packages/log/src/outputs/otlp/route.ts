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
    dispatcher.dispatch === Object.getPrototypeOf(dispatcher).dispatch &&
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

export const hasProxy = (): boolean =>
  findDispatchers().some(({ constructor }) => /Proxy|Mock/.test(constructor?.name));

/** The library behind nock and msw replaces the sockets of this thread alone, so another thread would go past it. */
export const areSocketsMocked = (): boolean =>
  !!((globalThis as Members).__MSW_INTERCEPTORS_REGISTRY as Map<unknown, unknown> | undefined)
    ?.size;

let asked: { fetch: unknown; agent: unknown; url: string; isDirect: boolean } | undefined;

/**
 * Whether `fetch` sends straight to the backend. One of the program's own may only watch, as tracers do, and a proxy
 * may leave out some hosts. So `fetch` is given an empty request, while each plain agent only notes where that would go.
 */
export function isFetchDirect(url: string, empty: RequestInit): boolean {
  if (isFetchUntouched()) return true;
  // This loads undici, which sets its dispatcher.
  void globalThis.Headers;
  const agents = findDispatchers().map(
    (dispatcher) => read(dispatcher, "no proxy agent") ?? dispatcher,
  );
  if (!agents.every(isPlain)) return false;
  if (asked?.fetch === fetch && asked.agent === agents[0] && asked.url === url)
    return asked.isDirect;
  const result = (asked = { fetch, agent: agents[0], url, isDirect: false as boolean });
  const dispatch = ({ origin }: Members): unknown =>
    (result.isDirect = `${origin}` === new URL(url).origin);
  try {
    for (const agent of agents) agent.dispatch = dispatch;
    Promise.resolve(fetch(url, empty)).catch(() => {});
  } catch {
    // Then it is no plain `fetch`.
  }
  for (const agent of agents) delete agent.dispatch;
  return result.isDirect;
}
