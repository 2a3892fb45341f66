import {
  ansiColor,
  basicColors,
  isGranted,
  now,
  parseFlag,
  readText,
  richColors,
  toIsoTime,
} from "@emitlog/log/internal";
import tty from "node:tty";
import util from "node:util";
import { setUp } from "./create-debug.ts";
import type { CreateDebug, Debugger } from "./types.ts";

/** The documented variables. We try these if the program may read only some variables, and so cannot list them. */
const KNOWN_OPTIONS = ["DEBUG_COLORS", "DEBUG_DEPTH", "DEBUG_HIDE_DATE", "DEBUG_SHOW_HIDDEN"];

function listOptionVariables(): string[] {
  try {
    if (isGranted({ name: "env" }))
      return Object.keys(process.env).filter((name) => /^debug_/i.test(name));
  } catch {
    // Some variable is denied.
  }
  return KNOWN_OPTIONS.filter((name) => readText(process.env, name));
}

/** `DEBUG_SHOW_HIDDEN=yes` gives `{ showHidden: true }`. */
function readInspectOptions(): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const variable of listOptionVariables()) {
    const name = variable
      .slice(6)
      .toLowerCase()
      .replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
    const text = readText(process.env, variable);
    const number = Number(text);
    options[name] =
      text === "null"
        ? null
        : Number.isNaN(number)
          ? (parseFlag(text, () => {}) ?? number)
          : number;
  }
  return options;
}

function hasRichColors(): boolean {
  const forced = readText(process.env, "FORCE_COLOR");
  return (
    /^[23]$/.test(forced) ||
    ((!!forced || tty.isatty(2)) &&
      /256|24bit|truecolor/.test(
        readText(process.env, "TERM") + readText(process.env, "COLORTERM"),
      ))
  );
}

function inspect(this: Debugger, value: unknown): string {
  return util.inspect(value, { ...this.inspectOpts, colors: this.useColors });
}

function formatLine(args: unknown[]): string {
  try {
    return util.formatWithOptions(createDebug.inspectOpts ?? {}, ...args);
  } catch {
    // Formatting throws for some values, such as a BigInt under `%j`.
    return args
      .map((value) =>
        typeof value === "string" ? value : util.inspect(value, { customInspect: false }),
      )
      .join(" ");
  }
}

const inspectOpts = readInspectOptions();

/**
 * The `debug` API for Node.js.
 *
 * @example
 * const debug = createDebug("app:db");
 * debug("connected to %s", host);
 */
export const createDebug: CreateDebug = setUp({
  inspectOpts,
  colors: [...(hasRichColors() ? richColors : basicColors)],
  init(instance) {
    instance.inspectOpts = { ...createDebug.inspectOpts };
  },
  useColors: () => ("colors" in inspectOpts ? !!inspectOpts.colors : tty.isatty(2)),
  log: (...args) => process.stderr.write(`${formatLine(args)}\n`),

  formatters: {
    O: inspect,
    o(value) {
      return inspect
        .call(this, value)
        .split("\n")
        .map((line) => line.trim())
        .join(" ");
    },
  },

  formatArgs(args) {
    if (!this.useColors) {
      args[0] = `${inspectOpts.hideDate ? "" : `${toIsoTime(now())} `}${this.namespace} ${args[0] as string}`;
      return;
    }
    const color = ansiColor(this.color as number);
    args[0] = String(args[0])
      .split("\n")
      .map((line) => `  ${color};1m${this.namespace} \x1b[0m${line}`)
      .join("\n");
    args.push(`${color}m+${createDebug.humanize(this.diff)}\x1b[0m`);
  },

  load: () => readText(process.env, "DEBUG"),

  save(namespaces) {
    if (!isGranted({ name: "env", variable: "DEBUG" })) return;
    // Child processes inherit it.
    if (namespaces) process.env.DEBUG = namespaces;
    else delete process.env.DEBUG;
  },
});
