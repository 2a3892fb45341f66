type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Has `replacement` called for `owner[name]`, until the result is called. By then others may hold
 * the patch, or have put theirs on top, so it becomes a mere passage.
 */
export function patch(
  owner: object,
  name: string,
  replacement: (args: unknown[], callOriginal: () => unknown) => unknown,
): () => void {
  const methods = owner as Record<string, Method>;
  const original = methods[name];
  if (typeof original !== "function") return () => {};
  let isActive = true;
  function patched(this: unknown, ...args: unknown[]): unknown {
    const callOriginal = (): unknown => original!.apply(this, args);
    return isActive ? replacement(args, callOriginal) : callOriginal();
  }
  const isOwn = Object.hasOwn(owner, name);
  methods[name] = patched;
  return () => {
    isActive = false;
    if (methods[name] !== patched) return;
    if (isOwn) methods[name] = original;
    else delete methods[name];
  };
}
