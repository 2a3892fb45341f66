import {
  createContext,
  currentContext,
  failedContext,
  resumeContext,
  runContext,
} from "../context/context.ts";
import { allowRevealing } from "../filter/reveal.ts";
import type { Context, ContextStorage } from "../logger/shared.ts";
import { oneOf, readOption } from "../settings/parse.ts";
import { thresholds } from "../settings/threshold.ts";

/** The contexts of a platform that can follow async work. */
export interface Contexts {
  current: typeof currentContext;
  failed: typeof failedContext;
  /** A context within the current one. A bad `level` is a `TypeError`. */
  create(fields: object, level?: unknown): Context;
  run<Result>(context: Context, task: () => Result): Result;
  resume: typeof resumeContext;
}

function readLevel(level: unknown): number | undefined {
  if (level == null) return undefined;
  const threshold = readOption("level", level, oneOf(thresholds));
  allowRevealing();
  return threshold;
}

export const createContexts = (createStorage: () => ContextStorage): Contexts => ({
  current: currentContext,
  failed: failedContext,
  create: (fields, level) => createContext(fields, readLevel(level)),
  run: (context, task) => runContext(createStorage, context, task),
  resume: resumeContext,
});
