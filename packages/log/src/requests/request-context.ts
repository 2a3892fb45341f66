import { createErrorReporter } from "../writer/running-writer.ts";
import type { Contexts } from "./contexts.ts";
import type { Context } from "../logger/shared.ts";
import { parseFunction, readOption } from "../common/parse.ts";
import type { LevelSetting } from "../common/threshold.ts";

/** What decides on a request's context. `Args` are what the framework hands its middleware. */
export interface RequestContextOptions<Args extends unknown[]> {
  /** Shows more for this request alone, such as `"debug"`. It is called when the request comes. */
  contextLevel?: (...args: Args) => LevelSetting | false | undefined;
}

/** Gives the function that makes a request's context. No request fails because `contextLevel` does. */
export function requestContexts<Args extends unknown[]>(
  contexts: Contexts,
  options: RequestContextOptions<Args>,
): (fields: object, args: Args) => Context {
  const chooseLevel = readOption<typeof options.contextLevel>(
    "contextLevel",
    options.contextLevel,
    parseFunction,
  );
  const reportFailure = createErrorReporter("contextLevel failed");
  return (fields, args) => {
    try {
      return contexts.create(fields, chooseLevel?.(...args) || undefined);
    } catch (error) {
      reportFailure(error);
      return contexts.create(fields);
    }
  };
}
