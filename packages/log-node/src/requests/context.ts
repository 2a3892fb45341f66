import { type Contexts, createContexts } from "@emitlog/log/internal";
import { builtin } from "../common/runtime.ts";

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
export const withContext: Contexts["withContext"] = contexts.withContext;
