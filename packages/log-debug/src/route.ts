import type { Logger } from "@emitlog/log";
import { debugBridge } from "@emitlog/log/internal";

/** The logger of the events under `namespace`. `getFormatters` gives its extra placeholders. */
export const createEventLogger = (
  namespace: string,
  getFormatters: () => object = () => ({}),
): Logger =>
  // `%c` takes a style, which a record has no use for.
  debugBridge.createLogger(namespace, () => ({ c: () => "", ...getFormatters() }));
