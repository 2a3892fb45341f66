import { toConsoleArguments } from "../formats/console.ts";
import type { Format } from "../formats/format.ts";
import type { Output } from "./platform.ts";

/** The `console` method for each level index. */
const METHODS = ["error", "warn", "info", "info", "debug"] as const;

/** An output to the console. With `isLive`, the objects of a text line stay objects. */
export const consoleOutput = (format: Format, isLive?: boolean): Output<string> => ({
  format,
  render: (entry) => format.render(entry),
  // A line is finished beforehand where objects would show a later state, or a subclass shapes it.
  write: (entry, line) =>
    console[METHODS[entry.levelIndex]!](
      ...(isLive && line === undefined
        ? toConsoleArguments(entry)
        : [line ?? format.render(entry)]),
    ),
});
