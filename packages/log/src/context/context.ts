import { mergeFields } from "../logger/fields.ts";
import { type Context, type ContextStorage, shared } from "../logger/shared.ts";
import type { Fields } from "../logger/types.ts";

export const currentContext = (): Context | undefined => shared.context?.getStore();

/** The context that the error now unwinding the stack was thrown in. */
export const failedContext = (): Context | undefined => shared.failedContext;

/** Runs `task` under a context that has been run before. */
export const resumeContext = <Result>(context: Context, task: () => Result): Result =>
  shared.context!.run(context, task);

/** A context within the current one. */
export function createContext(fields: object, threshold?: number): Context {
  const parent = currentContext();
  return {
    fields: mergeFields(parent?.fields, fields),
    parent,
    isSampled: parent?.isSampled,
    threshold: threshold ?? parent?.threshold,
    depth: parent?.depth,
    isFixed: undefined,
  };
}

/** The storage is made at the first run. Until then, no async tracking slows the program. */
export function runContext<Result>(
  createStorage: () => ContextStorage,
  context: Context,
  task: () => Result,
): Result {
  let hasReturned = false;
  try {
    const result = (shared.context ??= createStorage()).run(context, task);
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

/** A copy of the fields that `withContext` has set here. Outside any context it is empty. */
export const getContext = (): Fields => ({ ...currentContext()?.fields });
