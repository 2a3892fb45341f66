import { mergeFields } from "../logger/fields.ts";
import { type Context, type ContextStorage, type RequestState, shared } from "../logger/shared.ts";
import type { Fields } from "../logger/types.ts";
import { failedContext } from "./failures.ts";
import { yieldHeaderTrace } from "./header-trace.ts";

export const currentContext = (): Context | undefined => shared.context?.getStore();

/** The innermost request that `context` is within. */
export function requestOf(context: Context | undefined): RequestState | undefined {
  while (context && !context.request) context = context.parent;
  return context?.request;
}

/** Runs `task` under a context that has been run before. */
export const resumeContext = <Result>(context: Context, task: () => Result): Result =>
  shared.context!.run(context, task);

/** The same if there is a `context`. Otherwise `task` runs where it is. */
export const underContext = (context: Context | undefined, task: () => void): void =>
  context ? resumeContext(context, task) : task();

/** Runs `task` under the context that `thrown` has left, if it has left one. */
export const underFailedContext = (thrown: unknown, task: () => void): void =>
  underContext(failedContext(thrown), task);

/** How many contexts deep work can be nested before some of them are forgotten. */
const MAX_DEPTH = 64;

/** A poller that plans each turn within the last would keep them all, so a long chain loses its newer half. */
function shorten(parent: Context | undefined): Context | undefined {
  if (parent?.depth === MAX_DEPTH) while (parent!.depth! > MAX_DEPTH / 2) parent = parent!.parent;
  return parent;
}

/** A context within `outer`, or a fresh one. */
export function createContext(
  fields: object,
  threshold: number | undefined,
  outer: Context | undefined,
): Context {
  const parent = shorten(outer);
  const context: Context = {
    fields: mergeFields(outer?.fields, fields),
    parent,
    isSampled: outer?.isSampled,
    threshold: threshold ?? outer?.threshold,
    isFixed: undefined,
    depth: (parent?.depth ?? 0) + 1,
    parentRevision: parent?.revision,
    headerTraceId: outer?.headerTraceId,
    request: undefined,
  };
  yieldHeaderTrace(context, fields);
  return context;
}

/** The storage is made at the first run. Until then, no async tracking slows the program. */
export const openStorage = (create: () => ContextStorage): ContextStorage =>
  (shared.context ??= create());

/** A copy of the fields that `withContext` has set here. Outside any context it is empty. */
export const getContext = (): Fields => ({ ...currentContext()?.fields });

/** Runs `task` under no context, as our own timers and listeners must: they belong to no request. */
export const outsideContext = <Result>(task: () => Result): Result =>
  currentContext() ? shared.context!.run(undefined as never, task) : task();
