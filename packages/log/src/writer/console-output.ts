import type { Host, Output } from "../engine/platform.ts";
import { toConsoleArguments } from "../formats/console.ts";
import type { Format } from "../formats/format.ts";
import type { LineOutput } from "../settings/options.ts";
import { isFunction, readOption, satisfying } from "../settings/parse.ts";
import { consoleMethods } from "../text/prefixes.ts";

/**
 * An output to the console, or to the `{ write }` that `spec` has for a destination. A console
 * that `takes` them gets a text line's objects live, or a JSON line as one object.
 */
export function consoleOutput(
  host: Host,
  format: Format,
  spec: LineOutput & { destination?: unknown } = {},
  takes?: "live objects" | "records",
): Output {
  const destination = readOption<{ write(line: string): unknown }>(
    "destination",
    spec.destination,
    satisfying("{ write }", (input: { write?: unknown }) => isFunction(input.write)),
  );
  const render: Output["render"] =
    (!destination && takes === "records" && format.toObject) || ((entry) => format.render(entry));
  return {
    format,
    render,
    write(entry, rendered) {
      const run = { depth: entry.depth + 1 };
      if (destination) {
        const line = `${(rendered ?? render(entry)) as string}\n`;
        return host.runOutput(() => destination.write(line), run);
      }
      // A line is finished beforehand where objects would show a later state, or a subclass shapes it.
      const isLive = takes === "live objects" && format.isText && rendered === undefined;
      console[consoleMethods[entry.levelIndex]!](
        ...(isLive ? toConsoleArguments(entry) : [rendered ?? render(entry)]),
      );
    },
  };
}
