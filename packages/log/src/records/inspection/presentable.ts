// `util.inspect` shows all that it can reach. This gives it only what JSON would show too.
import { escapeControls } from "../../common/escape.ts";
import { resolveDeferred } from "../values/deferred.ts";
import { INSPECT, isError, isPlainObject, isPrimitive, tagOf } from "../../common/kinds.ts";
import { showUrl, summarize } from "../values/summary.ts";

/** Stands for a value that is too big to inspect. */
export const TOO_BIG: unique symbol = Symbol();

/** An object that every placeholder shows as `text`, with no quotes. */
export const standIn = (text: string, shown: string = escapeControls(text)): object =>
  Object.create({ [INSPECT]: () => shown, toString: () => text, toJSON: () => text }) as object;

/** The text that JSON has for `value` in place of its properties, where those would show more. */
export function summaryOf(value: object): string | undefined {
  if (typeof value === "function")
    return Object.keys(value).length ? `[Function: ${value.name || "anonymous"}]` : undefined;
  if (isPlainObject(value) || Array.isArray(value) || isError(value)) return undefined;
  const url = showUrl(value);
  return url ? (url === (value as URL).href ? undefined : url) : summarize(value);
}

/** An empty object of the same kind and class. */
function createLike(value: object, tag: string): object {
  const empty = Array.isArray(value)
    ? new Array<unknown>(value.length)
    : tag === "Map"
      ? new Map()
      : tag === "Set"
        ? new Set()
        : {};
  return Object.setPrototypeOf(empty, Object.getPrototypeOf(value) as object | null) as object;
}

/**
 * `root`, or a likeness of it in which summaries and `showError` stand for what they should, as deep as
 * `depth`. `util.inspect` repeats shared objects, so a small graph can cost it minutes and the whole
 * heap: past about `bytes`, the result is `TOO_BIG`.
 */
export function makePresentable(
  root: unknown,
  {
    depth,
    maxArrayLength,
    maxStringLength,
  }: Record<"depth" | "maxArrayLength" | "maxStringLength", number>,
  bytes: number,
  showError: (error: Error) => object,
): unknown {
  const ancestors = new Map<unknown, object>();
  let isChanged = false;
  let isCopying = false;

  function replace(value: object): object | undefined {
    if (isError(value)) return isCopying ? showError(value) : value;
    const summary = summaryOf(value);
    return summary ? standIn(summary) : undefined;
  }

  function visitMembers(value: object, tag: string, copy: object | undefined): void {
    if (Array.isArray(value)) {
      for (let index = 0; index < Math.min(value.length, maxArrayLength); index++)
        visitProperty(value, index, copy);
    } else if (tag === "Map" || tag === "Set") {
      let count = 0;
      for (const pair of (value as Map<unknown, unknown>).entries()) {
        if (++count > maxArrayLength && !copy) break;
        const [key, member] = count > maxArrayLength ? pair : pair.map(visit);
        if (copy)
          Reflect.apply(tag === "Map" ? Map.prototype.set : Set.prototype.add, copy, [key, member]);
      }
    } else
      for (const key of Reflect.ownKeys(value))
        if ((bytes -= String(key).length) >= 0) visitProperty(value, key, copy);
  }

  // Not `owner[key]`: inspecting runs no getter.
  function visitProperty(owner: object, key: PropertyKey, copy: object | undefined): void {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property && "value" in property) property.value = visit(property.value);
    if (property && copy) Object.defineProperty(copy, key, property);
  }

  function visit(given: unknown): unknown {
    const value = resolveDeferred(given);
    bytes -= 8 + (typeof value === "string" ? Math.min(value.length, maxStringLength) : 0);
    if (isPrimitive(value) || bytes < 0) return value;
    if (ancestors.has(value)) return ancestors.get(value);
    const object = value as object;
    try {
      const replacement = replace(object);
      if (replacement) return ((isChanged = true), replacement);
      const tag = tagOf(object);
      if (ancestors.size > depth || typeof object === "function" || ArrayBuffer.isView(object))
        return object;
      // An object with its own inspection hook is not copied, because the hook may need private state.
      const copy =
        isCopying && !(INSPECT in object) && /^(Object|Array|Map|Set)$/.test(tag)
          ? createLike(object, tag)
          : undefined;
      ancestors.set(object, copy ?? object);
      visitMembers(object, tag, copy);
      return copy ?? object;
    } catch {
      // `util.inspect` looks past a proxy's traps, and copes.
      return object;
    } finally {
      ancestors.delete(object);
    }
  }

  const budget = bytes;
  visit(root);
  if (bytes < 0) return TOO_BIG;
  isCopying = true;
  bytes = budget;
  return isChanged ? visit(root) : root;
}
