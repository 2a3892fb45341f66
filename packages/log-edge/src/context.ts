import { type Contexts, createContexts } from "@emitlog/log/internal";
import { AsyncLocalStorage } from "node:async_hooks";

const contexts = createContexts(() => new AsyncLocalStorage());

/**
 * Adds `fields` to all that is logged under `task`, by any library and across `await`.
 *
 * @example
 * await withContext({ jobId }, () => runJob());
 * await withContext({ jobId }, () => runJob(), { level: "debug" });
 */
export const withContext: Contexts["withContext"] = contexts.withContext;
