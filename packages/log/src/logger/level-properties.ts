import { type Level, levels } from "./levels.ts";
import type { ScopedLogger } from "./types.ts";

function keep(owner: object, name: string, value: unknown): unknown {
  Reflect.defineProperty(owner, name, { value, writable: true, configurable: true });
  return value;
}

/**
 * The properties `error` to `debug`, and `warn`. `find` gives the logger at a level, for an owner or else for
 * no namespace. Each turns into a plain value when it is assigned, and with `isKept` when it is first read.
 */
export function levelProperties<Owner extends ScopedLogger>(
  find: (owner: Owner | undefined, level: Level) => ScopedLogger,
  isKept?: boolean,
): PropertyDescriptorMap {
  const properties: PropertyDescriptorMap = {};
  for (const name of [...levels, "warn"] as const) {
    const level = name === "warn" ? "warning" : name;
    function callOnOwner(this: Owner | undefined, ...tokens: unknown[]): void {
      find(this, level)(...tokens);
    }
    properties[name] = {
      get(this: Owner | undefined): unknown {
        // Vitest's `spyOn` calls a getter without its owner. A getter for each logger would slow hidden calls tenfold.
        if (!this?.level) return callOnOwner;
        return isKept ? keep(this, name, find(this, level)) : find(this, level);
      },
      set(this: Owner, value: unknown): void {
        keep(this, name, value);
      },
      configurable: true,
    };
  }
  return properties;
}
