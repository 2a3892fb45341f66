import { refuseWinston } from "./engine/outputs.ts";
import type { Host, Output } from "./engine/platform.ts";
import { toConsoleArguments } from "../formats/console.ts";
import type { Format } from "../formats/format.ts";
import type { LineOutput } from "../common/options.ts";
import { isFunction, readOption, satisfying } from "../common/parse.ts";
import { ConsolePrinter } from "./console-printer.ts";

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
  refuseWinston("destination", spec.destination);
  const destination = readOption<{ write(line: string): unknown }>(
    "destination",
    spec.destination,
    satisfying("{ write }", (input: { write?: unknown }) => isFunction(input.write)),
  );
  const render: Output["render"] =
    (!destination && takes === "records" && format.toObject) || ((entry) => format.render(entry));
  const printer = new ConsolePrinter();
  return {
    format,
    render,
    claimsCall: (tokens) => printer.isEcho(tokens),
    write(entry, rendered) {
      if (destination) {
        const line = `${(rendered ?? render(entry)) as string}\n`;
        return host.runOutput(() => destination.write(line), { depth: entry.depth + 1 });
      }
      // A line is finished beforehand where objects would show a later state, or a subclass shapes it.
      const isLive = takes === "live objects" && format.isText && rendered === undefined;
      printer.print(
        entry.levelIndex,
        isLive ? toConsoleArguments(entry) : [rendered ?? render(entry)],
      );
    },
  };
}
