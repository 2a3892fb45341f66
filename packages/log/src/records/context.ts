import { mergeFields } from "../logger/fields.ts";
import { type Context, type ContextStorage, shared } from "../logger/shared.ts";
import type { Fields } from "../logger/types.ts";
import { failedContext } from "./failures.ts";

export const currentContext = (): Context | undefined => shared.context?.getStore();

/** Runs `task` under a context that has been run before. */
export const resumeContext = <Result>(context: Context, task: () => Result): Result =>
  shared.context!.run(context, task);

/** Runs `task` under the context that `thrown` has left, if it has left one. */
export function underFailedContext(thrown: unknown, task: () => void): void {
  const context = failedContext(thrown);
  if (context) resumeContext(context, task);
  else task();
}

/** A context within the current one. */
export function createContext(fields: object, threshold?: number): Context {
  const parent = currentContext();
  return {
    fields: mergeFields(parent?.fields, fields),
    parent,
    isSampled: parent?.isSampled,
    threshold: threshold ?? parent?.threshold,
    isFixed: undefined,
  };
}

/** The storage is made at the first run. Until then, no async tracking slows the program. */
export const openStorage = (create: () => ContextStorage): ContextStorage =>
  (shared.context ??= create());

/** A copy of the fields that `withContext` has set here. Outside any context it is empty. */
export const getContext = (): Fields => ({ ...currentContext()?.fields });

/** Runs `task` under no context, as our own timers and listeners must: they belong to no request. */
export const outsideContext = <Result>(task: () => Result): Result =>
  currentContext() ? shared.context!.run(undefined as never, task) : task();
