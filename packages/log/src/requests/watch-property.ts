type Listener = (value: never) => unknown;

interface Watched {
  value: unknown;
  listeners: Listener[];
}

/**
 * Gives the function that has `listener` called with each value that a framework gives to an object's `key`.
 * All objects share one getter and one setter. With closures in their place, V8 would keep each request for longer.
 */
export function createWatcher<Key extends string>(
  key: Key,
): <Owner extends { [Name in Key]?: unknown }>(
  owner: Owner,
  listener: (value: Owner[Key]) => unknown,
) => void {
  // Two request loggers may watch one object, from different copies of the core too.
  const WATCHED = Symbol.for(`emitlog.watched.${key}`);
  type Holder = Record<typeof WATCHED, Watched>;
  const accessors: PropertyDescriptor & ThisType<Holder> = {
    configurable: true,
    enumerable: true,
    get() {
      return this[WATCHED].value;
    },
    set(value: never) {
      this[WATCHED].value = value;
      for (const listener of this[WATCHED].listeners) listener(value);
    },
  };
  return (owner, listener) => {
    const watched = (owner as Partial<Holder>)[WATCHED];
    if (watched) return void watched.listeners.push(listener);
    (owner as Partial<Holder>)[WATCHED] = { value: owner[key], listeners: [listener] };
    Object.defineProperty(owner, key, accessors);
  };
}
