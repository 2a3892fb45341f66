import { type Contexts, createContexts } from "@emitlog/log/internal";
import { AsyncLocalStorage } from "node:async_hooks";

export const contexts: Contexts = createContexts(() => new AsyncLocalStorage());
