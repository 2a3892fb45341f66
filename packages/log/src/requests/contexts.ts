import { asError } from "../common/kinds.ts";
import type { ContextOptions } from "../common/options.ts";
import { oneOf, readOption } from "../common/parse.ts";
import { thresholds } from "../common/thresholds.ts";
import { listKeys, mergeFields } from "../logger/fields.ts";
import { log } from "../logger/root.ts";
import type { Context, ContextStorage } from "../logger/shared.ts";
import type { GivenFields } from "../logger/types.ts";
import { createContext, currentContext, openStorage, requestOf } from "../records/context.ts";
import { rememberFailure } from "../records/failures.ts";
import { yieldHeaderTrace } from "../records/header-trace.ts";
import { countClaims, followRejection } from "../records/rejections.ts";
import { allowRevealing } from "../writer/filter/reveal.ts";
import { report } from "../writer/reports.ts";

/** The contexts of a platform that can follow async work. */
export interface Contexts {
  /** A context within the current one. A bad `level` is a `TypeError`. */
  create(fields: object, level?: unknown): Context;
  run<Result>(context: Context, task: () => Result): Result;
  withContext: <Result>(
    fields: GivenFields,
    task: () => Result,
    options?: ContextOptions,
  ) => Result;
}

function readLevel(level: unknown): number | undefined {
  if (level == null) return undefined;
  const threshold = readOption("level", level, oneOf(thresholds));
  allowRevealing();
  return threshold;
}

const create: Contexts["create"] = (fields, level) =>
  createContext(fields, readLevel(level), currentContext());

// Node.js shows the source line of a crash's last `throw`, unless it has the words in these two comments.
// The two functions do not share their body, since each frame takes one of the ten in a stack.
export const createContexts = (createStorage: () => ContextStorage): Contexts => ({
  create,
  run(context, task) {
    try {
      return followRejection(context, countClaims(), openStorage(createStorage).run(context, task));
    } catch (thrown) {
      rememberFailure(thrown, context);
      throw thrown; // node-do-not-add-exception-line
    }
  },
  withContext(fields, task, options) {
    const outer = options?.inherit === false ? undefined : currentContext();
    const context = createContext(fields, readLevel(options?.level), outer);
    try {
      return followRejection(context, countClaims(), openStorage(createStorage).run(context, task));
    } catch (thrown) {
      rememberFailure(thrown, context);
      throw thrown; // node-do-not-add-exception-line
    }
  },
});

let hasWarned = false;

/**
 * Adds `fields` to the innermost running context. Its later lines have them, and so does a request's final record.
 *
 * @example
 * addContext({ userId: user.id });
 */
export function addContext(fields: GivenFields): void {
  const context = currentContext();
  if (context) {
    // A new object, since earlier lines that are still held refer to the old one.
    context.fields = mergeFields(context.fields, fields);
    yieldHeaderTrace(context, fields);
    context.isFixed = undefined;
    context.revision = (context.revision ?? 0) + 1;
    for (const key of listKeys(fields)) (context.addedAt ??= new Map()).set(key, context.revision);
  } else if (!hasWarned) {
    hasWarned = true;
    report(
      "addContext was called outside any context, so it added nothing. Call it under withContext or a request logger",
    );
  }
}

/**
 * Puts an error that you or your framework have caught on the current request's record, as if it had been thrown.
 * Outside a request of `requestLogger()`, it logs the error at once.
 *
 * @example
 * export const handleError = ({ error }) => setRequestError(error);
 */
export function setRequestError(error: unknown): void {
  const fail = requestOf(currentContext())?.fail;
  if (fail) fail(error);
  else log.get("http").error(asError(error));
}
