import { createRequire } from "node:module";

interface Builtins {
  async_hooks: typeof import("node:async_hooks");
  crypto: typeof import("node:crypto");
  diagnostics_channel: typeof import("node:diagnostics_channel");
  fs: typeof import("node:fs");
  os: typeof import("node:os");
  path: typeof import("node:path");
  stream: typeof import("node:stream");
  timers: typeof import("node:timers");
  "timers/promises": typeof import("node:timers/promises");
  tty: typeof import("node:tty");
  url: typeof import("node:url");
  util: typeof import("node:util");
  vm: typeof import("node:vm");
  worker_threads: typeof import("node:worker_threads");
  zlib: typeof import("node:zlib");
}

/**
 * Loads a built-in module when it is first needed. That shortens start-up, as does not importing
 * it: `import` runs all of a built-in's lazy getters.
 */
export const builtin = <Name extends keyof Builtins>(name: Name): Builtins[Name] =>
  (process.getBuiltinModule ?? createRequire("/"))(name) as Builtins[Name];

/** Whether Node.js has loaded a module of its own. Other runtimes do not tell. */
export function hasLoaded(name: string): boolean | undefined {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return moduleLoadList?.length ? moduleLoadList.includes(`NativeModule ${name}`) : undefined;
}
