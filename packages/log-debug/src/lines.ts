// A line leaves in one of two ways: as an event for the writer, or printed as `debug` prints it.
import type { Logger } from "@emitlog/log";
import {
  createStandIn,
  FORMATTERS,
  getMasterWriter,
  getRoot,
  isCapturing,
  UNREADABLE,
} from "@emitlog/log/internal";
import type { CreateDebug, Debugger } from "./types.ts";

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

/** Applies the custom placeholders, and hands the line to a function like `console.log`. */
export function print(createDebug: CreateDebug, instance: Debugger, given: unknown[]): void {
  const first = createDebug.coerce(given[0]);
  const format = typeof first === "string" ? first : "%O";
  const values = typeof first === "string" ? given.slice(1) : [first, ...given.slice(1)];
  // How many values are left in place, for the placeholders that the log function will fill.
  let passedOn = 0;

  const text = format.replace(/%[a-zA-Z%]/g, (placeholder) => {
    if (placeholder === "%%") return placeholder;
    const formatter = createDebug.formatters[placeholder[1]!];
    if (typeof formatter !== "function") {
      passedOn++;
      return placeholder;
    }
    try {
      // The log function scans the line again, and must find no placeholder in the data.
      return String(formatter.call(instance, values.splice(passedOn, 1)[0])).replace(/%/g, "%%");
    } catch {
      return UNREADABLE;
    }
  });

  const args = [text, ...values];
  createDebug.formatArgs.call(instance, args);
  // The log function does not scan a lone argument, so we undo the escaping ourselves.
  if (args.length === 1) args[0] = String(args[0]).replace(/%%/g, "%");
  (instance.log ?? createDebug.log).apply(instance, args);
}
