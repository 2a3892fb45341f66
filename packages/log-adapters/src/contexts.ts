import { createContexts } from "@emitlog/log/internal";
import { AsyncLocalStorage } from "node:async_hooks";

export const contexts: ReturnType<typeof createContexts> = createContexts(
  () => new AsyncLocalStorage(),
);
