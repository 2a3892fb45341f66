import { tagOf } from "./kinds.ts";

// What `util.inspect` shows of a list and of a string.
const MAX_ITEMS = 100;
const MAX_STRING = 10_000;

/**
 * Whether inspecting `root` would yield more than about `bytes`. `util.inspect` shows every key
 * and repeats shared objects, so a small graph can cost it minutes and the whole heap.
 */
export function isTooBigToInspect(root: unknown, depth: number, bytes: number): boolean {
  const ancestors: unknown[] = [];

  function visit(value: unknown): void {
    bytes -= 8 + (typeof value === "string" ? Math.min(value.length, MAX_STRING) : 0);
    if (typeof value !== "object" || !value || ancestors.length > depth) return;
    if (ArrayBuffer.isView(value) || ancestors.includes(value)) return;
    ancestors.push(value);
    if (Array.isArray(value) || /^(Map|Set)$/.test(tagOf(value))) {
      let count = 0;
      for (const item of value as Iterable<unknown>) {
        if (bytes < 0 || count++ === MAX_ITEMS) break;
        visit(item);
      }
    } else {
      for (const key of Object.getOwnPropertyNames(value)) {
        if ((bytes -= key.length) < 0) break;
        // Not `value[key]`: inspecting runs no getter.
        visit(Object.getOwnPropertyDescriptor(value, key)?.value);
      }
    }
    ancestors.pop();
  }

  try {
    visit(root);
  } catch {
    // `util.inspect` looks past a proxy's traps, and copes.
  }
  return bytes < 0;
}
