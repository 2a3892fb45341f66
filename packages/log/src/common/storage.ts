/** The page's `localStorage`, if there is one. It throws where cookies are blocked. */
export function findStorage(): Storage | undefined {
  // Node.js hides a getter of that name, which prints a warning.
  const { get, enumerable } = Object.getOwnPropertyDescriptor(globalThis, "localStorage") ?? {};
  return get && !enumerable && !globalThis.document ? undefined : globalThis.localStorage;
}
