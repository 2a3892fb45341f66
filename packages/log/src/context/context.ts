import { mergeFields } from "../logger/fields.ts";
import { type Context, type ContextStorage, shared } from "../logger/shared.ts";

/** The contexts of a platform that can follow async work. */
export interface Contexts {
  current(): Context | undefined;
  /** A context within the current one. */
  create(fields: object): Context;
  run<Result>(context: Context, task: () => Result): Result;
  /** Runs `task` under a context that has been run before. */
  resume<Result>(context: Context, task: () => Result): Result;
}

export const currentContext = (): Context | undefined => shared.context?.getStore();

/** The context that the error now unwinding the stack was thrown in. */
export const failedContext = (): Context | undefined => shared.failedContext;

export const resumeContext = <Result>(context: Context, task: () => Result): Result =>
  shared.context!.run(context, task);

function createContext(fields: object): Context {
  const parent = currentContext();
  return {
    fields: mergeFields(parent?.fields, fields),
    parent,
    isSampled: parent?.isSampled,
    depth: parent?.depth,
    isFixed: undefined,
  };
}

/** The storage is made at the first `run`. Until then, no async tracking slows the program. */
export const createContexts = (createStorage: () => ContextStorage): Contexts => ({
  current: currentContext,
  create: createContext,
  resume: resumeContext,
  run(context, task) {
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
  },
});
