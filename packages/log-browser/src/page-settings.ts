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
    return localStorage.getItem(name) ?? undefined;
  } catch {
    // It is missing in workers, and throws where cookies are blocked.
    return undefined;
  }
}

/** The settings in the URL's hash and in `localStorage`, as the variables that they stand for. */
export const readPageSettings = (): Record<string, string | undefined> => ({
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
