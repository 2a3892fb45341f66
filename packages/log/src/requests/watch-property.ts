/** Has `listener` called with each value that a framework gives to `owner[key]`. An earlier watcher goes on working. */
export function watchProperty<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  listener: (value: Owner[Key]) => unknown,
): void {
  const earlier = Object.getOwnPropertyDescriptor(owner, key)?.set;
  let value = owner[key];
  Object.defineProperty(owner, key, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(given: Owner[Key]): void {
      value = given;
      earlier?.call(owner, given);
      listener(given);
    },
  });
}
