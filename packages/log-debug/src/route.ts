import type { Logger } from "@emitlog/log";
import {
  createStandIn,
  FORMATTERS,
  getMasterWriter,
  getRoot,
  isCapturing,
} from "@emitlog/log/internal";

/** Whether something takes events, so that lines need not be printed here. */
export const isRouted = (): boolean => !!getMasterWriter() || isCapturing();

/** The logger of the events under `namespace`. `getFormatters` gives its extra placeholders. */
export const createEventLogger = (
  namespace: string,
  getFormatters: () => object = () => ({}),
): Logger =>
  Object.defineProperty(createStandIn(getRoot("debug"), namespace), FORMATTERS, {
    // `%c` takes a style, which a record has no use for.
    get: () => ({ c: () => "", ...getFormatters() }),
  });
