import type { Logger } from "@emitlog/log";
import { createStandIn, FORMATTERS, getRoot, shared, store } from "@emitlog/log/internal";

/** Whether something takes events, so that lines need not be printed here. */
export const isRouted = (): boolean => !!store.masterWriter || shared.captures > 0;

/** The logger of the events under `namespace`. `getFormatters` gives its extra placeholders. */
export function createEventLogger(
  namespace: string,
  getFormatters: () => object = () => ({}),
): Logger {
  return Object.defineProperty(createStandIn(getRoot("debug"), namespace), FORMATTERS, {
    // `%c` takes a style, which a record has no use for.
    get: () => ({ c: () => "", ...getFormatters() }),
  });
}
