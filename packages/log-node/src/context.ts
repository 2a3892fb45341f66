import type { Fields } from "@emitlog/log";
import { type Context, mergeFields, shared } from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";

/** Runs `task` under `context`. Until the first call, no async tracking slows the program. */
export function runInContext<Result>(context: Context, task: () => Result): Result {
  const storage = (shared.context ??= new (builtin("async_hooks").AsyncLocalStorage<Context>)());
  let hasReturned = false;
  try {
    const result = storage.run(context, task);
    hasReturned = true;
    return result;
  } finally {
    // A crash will want this context's history. `catch` would move the place that Node.js reports.
    if (!hasReturned && !shared.failedContext) {
      shared.failedContext = context;
      queueMicrotask(() => (shared.failedContext = undefined));
    }
  }
}

/** A context within the current one. */
export function createContext(fields: object): Context {
  const parent = shared.context?.getStore();
  return {
    fields: mergeFields(parent?.fields, fields),
    parent,
    isSampled: parent?.isSampled,
    depth: parent?.depth,
  };
}

/**
 * Adds `fields` to all that is logged under `task`, by any library and across `await`.
 *
 * @example
 * await withContext({ jobId }, () => runJob());
 */
export const withContext = <Result>(fields: object, task: () => Result): Result =>
  runInContext(createContext(fields), task);

/** A copy of the fields that `withContext` has set here. Outside any context it is empty. */
export const getContext = (): Fields => ({ ...shared.context?.getStore()?.fields });
