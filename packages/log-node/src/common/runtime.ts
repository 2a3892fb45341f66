import type { BigIntStats } from "node:fs";
import { createRequire } from "node:module";

interface Builtins {
  async_hooks: typeof import("node:async_hooks");
  crypto: typeof import("node:crypto");
  diagnostics_channel: typeof import("node:diagnostics_channel");
  fs: typeof import("node:fs");
  net: typeof import("node:net");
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

/** Whether the `exit` event has been emitted. */
export const isExiting = (): boolean => !!(process as { _exiting?: boolean })._exiting;

export const isBun: boolean = "bun" in process.versions;

export function isTerminal(descriptor: number): boolean {
  try {
    // The first test spares most programs the loading of `node:tty`. Deno would ask for the right to read the file.
    const mayBe =
      process.platform === "win32" ||
      "Deno" in globalThis ||
      statDescriptor(descriptor).isCharacterDevice();
    return mayBe && builtin("tty").isatty(descriptor);
  } catch {
    return false;
  }
}

/** By module, what is to be done when Node.js loads it. */
let loadTasks: Map<unknown, () => void> | undefined;

/** Node.js has no event for it, but it adds each module to a list before the `require` or `import` returns. */
function watchLoads(): Map<unknown, () => void> {
  const tasks = new Map<unknown, () => void>();
  const { moduleLoadList } = process as unknown as { moduleLoadList: string[] };
  const watcher = new Proxy(Object.getPrototypeOf(moduleLoadList) as object, {
    set(target, key, value, list): boolean {
      const isSet = Reflect.set(target, key, value, list);
      tasks.get(value)?.();
      return isSet;
    },
  });
  Object.setPrototypeOf(moduleLoadList, watcher);
  return tasks;
}

/** Calls `task` as soon as Node.js has loaded a module of its own, in place of an earlier task that still waits. */
export function whenLoaded(name: string, task: () => void): void {
  if (hasLoaded(name) === false) (loadTasks ??= watchLoads()).set(`NativeModule ${name}`, task);
  else task();
}

/**
 * `bigint` is not for the size of the numbers. Node.js keeps the last plain result in a shared
 * array, and if that was a pipe's, the next `require` fails to follow symbolic links.
 */
export const statDescriptor = (descriptor: number): BigIntStats =>
  builtin("fs").fstatSync(descriptor, { bigint: true });

/** Whether a write has failed only because there is no room right now. */
export const isFull = (error: unknown): boolean =>
  /^(EAGAIN|EBUSY|EINTR)$/.test((error as NodeJS.ErrnoException).code ?? "");
