import { UNREADABLE } from "@emitlog/log/internal";
import type { CreateDebug, Debugger } from "./types.ts";

/** Applies the custom placeholders, and hands the line to a function like `console.log`. */
export function print(createDebug: CreateDebug, instance: Debugger, given: unknown[]): void {
  const first = createDebug.coerce(given[0]);
  const [format, ...values] =
    typeof first === "string" ? [first, ...given.slice(1)] : ["%O", first, ...given.slice(1)];
  const passedOn: unknown[] = [];

  const text = (format as string).replace(/%[a-zA-Z%]/g, (placeholder) => {
    if (placeholder === "%%") return placeholder;
    const formatter = createDebug.formatters[placeholder[1]!];
    if (typeof formatter !== "function") {
      passedOn.push(...values.splice(0, 1));
      return placeholder;
    }
    try {
      // The log function scans the line again, and must find no placeholder in the data.
      return String(formatter.call(instance, values.shift() as never)).replace(/%/g, "%%");
    } catch {
      return UNREADABLE;
    }
  });

  const args = [text, ...passedOn, ...values];
  createDebug.formatArgs.call(instance, args);
  // A lone argument is not scanned.
  if (args.length === 1) args[0] = String(args[0]).replace(/%%/g, "%");
  (instance.log ?? createDebug.log).apply(instance, args);
}
