import { hasOwn } from "./built-ins.ts";
import type { Logger, Restorer } from "./types.ts";

export interface Filtered extends Logger {
  /**
   * The filter's verdict. It is kept apart from `isEnabled`, which holds only what the program
   * assigned, so that refiltering and `disable()` never undo each other.
   */
  _isVisible?: boolean;
  /** The threshold that the filter gives its namespace, for an adapter's levels that lie between ours. */
  _threshold?: number;
  /** The `unwantedMark` of a writer's listener. Each logger has its own, so that none inherits one. */
  _unwanted?: object;
}

/** A computed property that an assignment shadows, as it would an inherited value. */
export function overridable<Owner>(
  name: string,
  get: (this: Owner) => unknown,
): PropertyDescriptorMap {
  function set(this: Owner, value: unknown): void {
    Object.defineProperty(this, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  return { [name]: { get, set, configurable: true } };
}

/** What the base of a logger tree needs for `isEnabled`. */
export const enabledProperties: PropertyDescriptorMap = {
  _isVisible: { value: true, writable: true },
  ...overridable("isEnabled", function (this: Filtered) {
    return this._isVisible;
  }),
};

/** The logger and all below it, parents first. */
export const subtree = (logger: Logger): Logger[] => [
  logger,
  ...logger.getAllInitializedNamespaces(),
];

export function createRestorer(undo: () => void): Restorer {
  let isRestored = false;
  const restore = (): void => {
    if (!isRestored) undo();
    isRestored = true;
  };
  // Compilers use the registered symbol for `using` where the runtime has none.
  return {
    restore,
    [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: restore,
  } as unknown as Restorer;
}

/** Turns `tops` and all below them on or off. */
export function switchLoggers(tops: Logger[], isEnabled: boolean): Restorer {
  const clear = (): [Logger, boolean][] =>
    tops.flatMap(subtree).flatMap((member) => {
      if (!hasOwn(member, "isEnabled")) return [];
      const setting: [Logger, boolean] = [member, member.isEnabled];
      delete (member as Partial<Logger>).isEnabled;
      return [setting];
    });

  const earlier = clear();
  for (const top of tops) top.isEnabled = isEnabled;
  return createRestorer(() => {
    clear();
    for (const [member, setting] of earlier) member.isEnabled = setting;
  });
}
