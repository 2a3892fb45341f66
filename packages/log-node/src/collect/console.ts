import type { Level } from "@emitlog/log";
import { log, stripColors } from "@emitlog/log/internal";
import type { Echoes } from "./echoes.ts";
import { patch } from "./patch.ts";

/** The console leaves `%%` as it is in a lone string. It has no `%#s`, which would print data unescaped. */
function asTyped(args: unknown[]): unknown[] {
  const [first, ...rest] = args;
  if (typeof first !== "string") return args;
  if (!rest.length) return [first.replaceAll("%%", "%%%%")];
  return [first.replace(/%%|%(?=(?:\d+\$)?#s)/g, "%%"), ...rest];
}

/** The writer chooses the colours of each destination, and a structured record has none. */
const withoutColors = (value: unknown): unknown =>
  typeof value === "string" ? stripColors(value) : value;

/** The value itself, since no key could be redacted in the console's drawing of it. */
const asValue = ([value]: unknown[]): unknown[] => ["%O", value];

function withTrace(args: unknown[]): unknown[] {
  const trace = Object.assign(new Error(), { name: "Trace" });
  return asTyped([...args, trace]);
}

/** The other methods, such as `assert` and `timeEnd`, call these. `fatal` is Lambda's. */
const METHODS: [name: string, level: Level, toTokens: (args: unknown[]) => unknown[]][] = [
  ["log", "notice", asTyped],
  ["info", "notice", asTyped],
  ["dirxml", "notice", asTyped],
  ["dir", "notice", asValue],
  ["table", "notice", asValue],
  ["warn", "warning", asTyped],
  ["error", "error", asTyped],
  ["fatal", "error", asTyped],
  ["debug", "debug", asTyped],
  ["trace", "debug", withTrace],
];

/** Node.js prints its warnings with `console.error`, and those are a source of their own. */
const isWarning = ([first]: unknown[]): boolean =>
  typeof first === "string" && first.startsWith(`(node:${process.pid}) `);

/** Makes records of console calls, except while `isOutput()`, and drops those that `isCrash` or that are `echoes`. Each result undoes a part. */
export function collectConsole(
  isOutput: () => boolean,
  isCrash: (args: unknown[]) => boolean,
  echoes: Echoes,
): (() => void)[] {
  // A listener of the emitter may use the console too.
  let isLogging = false;
  // An output may exit from within a call, which then never returns.
  const onExit = (): void => void (isLogging = false);
  process.prependListener("exit", onExit);
  const undo = METHODS.map(([name, level, toTokens]) => {
    const logger = log.get("console")[level];
    function write(args: unknown[]): void {
      isLogging = true;
      try {
        logger(...toTokens(args));
      } finally {
        isLogging = false;
      }
    }
    return patch(console, name, (args, print) => {
      if (isLogging || isOutput() || (name === "error" && isWarning(args))) return print();
      if (isCrash(args)) return;
      const plain = args.map(withoutColors);
      if (name !== "error" || !echoes.take(plain, write)) write(plain);
    });
  });
  return [...undo, () => process.off("exit", onExit)];
}
