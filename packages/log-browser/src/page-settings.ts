import { type Env, findStorage } from "@emitlog/log/internal";

function readHash(name: string): string | undefined {
  try {
    // `?` too, since a router may own the hash: `#/cart?log_debug=shop`.
    const [, value] = new RegExp(`[#&?]${name}=([^&]+)`, "i").exec(location.hash)!;
    return decodeURIComponent(value!.replace(/\+/g, " "));
  } catch {
    return undefined;
  }
}

function readStorage(name: string): string | undefined {
  try {
    return findStorage()?.getItem(name) ?? undefined;
  } catch {
    // Cookies are blocked.
    return undefined;
  }
}

/** The settings in the URL's hash and in `localStorage`, as the variables that they stand for. */
export const readPageSettings = (): Env => ({
  LOG_LEVEL: readHash("log_level") ?? readStorage("LOG_LEVEL"),
  LOG_DEBUG:
    readHash("log_debug") ??
    readHash("debug") ??
    readHash("diagnostics") ??
    readStorage("LOG_DEBUG"),
  LOG_TIME: readStorage("LOG_TIME"),
  DEBUG: readStorage("debug"),
  DIAGNOSTICS: readStorage("diagnostics"),
});

/** Listens to `target`, if this runtime has such a thing, until the result is called. */
export function listen(
  target: Partial<EventTarget> | undefined,
  types: string[],
  listener: () => void,
): () => void {
  for (const type of types) target?.addEventListener?.(type, listener);
  return () => types.forEach((type) => target?.removeEventListener?.(type, listener));
}

/** Calls `onChange` with the settings whenever they have changed, until the result is called. */
export function watchPageSettings(onChange: (env: Env) => void): () => void {
  let applied = JSON.stringify(readPageSettings());
  return listen(globalThis, ["hashchange", "storage"], () => {
    // A router changes the hash all the time, and that must not undo `configure`.
    const env = readPageSettings();
    if (applied !== (applied = JSON.stringify(env))) onChange(env);
  });
}
