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

/** Whether a dispatcher is undici's `Agent`, with nothing that leads it elsewhere. Any other may be a proxy. */
function isPlain(dispatcher: Members): boolean {
  const read = (name: string): Members =>
    Object(
      dispatcher[
        Object.getOwnPropertySymbols(dispatcher).find(({ description }) => description === name)!
      ],
    );
  const { connect, socketPath } = read("options");
  return (
    dispatcher.constructor?.name === "Agent" &&
    dispatcher.dispatch === Object.getPrototypeOf(dispatcher).dispatch &&
    read("factory").name === "defaultFactory" &&
    typeof connect !== "function" &&
    !(socketPath ?? Object(connect).socketPath)
  );
}

/** Whether `fetch` is Node's, whose source names the library behind it, and has no dispatcher of the program's. */
export const isFetchUntouched = (): boolean => !hasOwnFetch() && !hasOwnDispatcher();

const hasOwnFetch = (): boolean => !!globalThis.fetch && !String(fetch).includes("deps/undici");

const hasOwnDispatcher = (): boolean =>
  DISPATCHERS.map((key) => (globalThis as Members)[key] as Members | undefined).some(
    (dispatcher) =>
      dispatcher && dispatcher.constructor?.name !== "Dispatcher1Wrapper" && !isPlain(dispatcher),
  );

let asked: { fetch: unknown; url: string; isDirect: boolean } | undefined;

/**
 * Whether `fetch` sends straight to the backend. One of the program's own may only watch, as tracers do. So it is
 * given an empty request, while a stand-in for the dispatcher notes where that would go, and sends nothing.
 */
export function isFetchDirect(url: string, empty: RequestInit): boolean {
  if (hasOwnDispatcher() || !hasOwnFetch()) return !hasOwnDispatcher();
  if (asked?.fetch === fetch && asked.url === url) return asked.isDirect;
  const result = { fetch, url, isDirect: false };
  asked = result;
  const global = globalThis as Members;
  const dispatch = ({ origin }: Members): unknown =>
    (result.isDirect = `${origin}` === new URL(url).origin);
  // This loads undici, which sets its dispatcher.
  void globalThis.Headers;
  const usual = DISPATCHERS.filter((key) => global[key]).map((key) => [key, global[key]] as const);
  try {
    for (const [key] of usual) global[key] = { dispatch };
    Promise.resolve(fetch(url, empty)).catch(() => {});
  } catch {
    // Then it is no plain `fetch`.
  }
  for (const [key, dispatcher] of usual) Reflect.set(global, key, dispatcher);
  return result.isDirect;
}
