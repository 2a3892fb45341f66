import { createContext, runContext } from "../context/context.ts";
import type { Context, ContextStorage } from "../logger/shared.ts";
import type { ContextOptions } from "../settings/options.ts";
import { oneOf, readOption } from "../settings/parse.ts";
import { thresholds } from "../settings/threshold.ts";
import { allowRevealing } from "./reveal.ts";

/** The contexts of a platform that can follow async work. */
export interface Contexts {
  /** A context within the current one. A bad `level` is a `TypeError`. */
  create(fields: object, level?: unknown): Context;
  run<Result>(context: Context, task: () => Result): Result;
  withContext: <Result>(fields: object, task: () => Result, options?: ContextOptions) => Result;
}

function readLevel(level: unknown): number | undefined {
  if (level == null) return undefined;
  const threshold = readOption("level", level, oneOf(thresholds));
  allowRevealing();
  return threshold;
}

const create: Contexts["create"] = (fields, level) => createContext(fields, readLevel(level));

export const createContexts = (createStorage: () => ContextStorage): Contexts => ({
  create,
  run: (context, task) => runContext(createStorage, context, task),
  withContext: (fields, task, options) =>
    runContext(createStorage, create(fields, options?.level), task),
});
