import { isFunction } from "../common/kinds.ts";
import type { LineOutputOptions } from "../common/options.ts";
import { readOption, satisfying } from "../common/parse.ts";
import type { Format } from "../formats/format.ts";
import { consoleMethods } from "../formats/text/prefixes.ts";
import type { Host, Output } from "./engine/platform.ts";
import { refuseWinston } from "./engine/record-output.ts";

/**
 * An output to the console, or to the `{ write }` that `spec` has for a destination. A console
 * that `takesObjects` gets a JSON line as one object.
 */
export function consoleOutput(
  host: Host,
  format: Format,
  spec: LineOutputOptions & { destination?: unknown } = {},
  takesObjects?: boolean,
): Output {
  refuseWinston("destination", spec.destination);
  const destination = readOption<{ write(line: string): unknown }>(
    "destination",
    spec.destination,
    satisfying("{ write }", (input: { write?: unknown }) => isFunction(input.write)),
  );
  const render: Output["render"] =
    (!destination && takesObjects && format.toObject) || ((entry) => format.render(entry));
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
      const live = rendered === undefined && format.toArguments?.(entry);
      printer.print(entry.levelIndex, live || [rendered ?? render(entry)]);
    },
  };
}

type Method = (...args: unknown[]) => void;

/** Prints to a console whose methods the program may have led to the log, as in `console.info = log.notice`. */
export class ConsolePrinter {
  private readonly atStart: Method[] = consoleMethods.map((name) => console[name]);
  private readonly leadingBack = new WeakSet<Method>();
  private printing: { method: Method; line: unknown } | undefined;

  print(levelIndex: number, args: unknown[]): void {
    const current = console[consoleMethods[levelIndex]!];
    // Programs seldom replace `dirxml`, and it prints as `log` does.
    for (const method of [current, this.atStart[levelIndex]!, console.log, console.dirxml]) {
      if ("levelIndex" in method || this.leadingBack.has(method)) continue;
      try {
        this.printing = { method, line: args[0] };
        method.apply(console, args);
      } finally {
        this.printing = undefined;
      }
      if (!this.leadingBack.has(method)) return;
    }
    throw new Error("Every method of the console leads back to the log");
  }

  /** Whether a log call is the line being printed, on its way back. Its method is not used again. */
  isEcho(tokens: unknown[]): boolean {
    if (!this.printing) return false;
    const { method, line } = this.printing;
    const hasLine = (token: unknown): boolean =>
      token === line || (typeof token === "string" && token.includes(line as string));
    return tokens.some(hasLine) && !!this.leadingBack.add(method);
  }
}
