import type { ContextOptions, Fields } from "@emitlog/log";
import { type Contexts, createContexts } from "@emitlog/log/internal";
import { builtin } from "./builtin.ts";

export const contexts: Contexts = createContexts(
  () => new (builtin("async_hooks").AsyncLocalStorage)(),
);

/**
 * Adds `fields` to all that is logged under `task`, by any library and across `await`.
 *
 * @example
 * await withContext({ jobId }, () => runJob());
 * await withContext({ jobId }, () => runJob(), { level: "debug" });
 */
export const withContext = <Result>(
  fields: object,
  task: () => Result,
  options?: ContextOptions,
): Result => contexts.run(contexts.create(fields, options?.level), task);

/** A copy of the fields that `withContext` has set here. Outside any context it is empty. */
export const getContext = (): Fields => ({ ...contexts.current()?.fields });
