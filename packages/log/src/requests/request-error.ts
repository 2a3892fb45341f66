import { asError } from "../common/kinds.ts";
import { log } from "../logger/root.ts";
import { currentContext, requestOf } from "../records/context.ts";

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
