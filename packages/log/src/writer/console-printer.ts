import { consoleMethods } from "../formats/text/prefixes.ts";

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
