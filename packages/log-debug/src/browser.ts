import {
  cssColor,
  findStorage,
  hasConsoleStyles,
  readText,
  richColors,
} from "@emitlog/log/internal";
import { setUp } from "./create-debug.ts";
import type { CreateDebug } from "./types.ts";

/** Builds the `debug` API for browsers, workers and React Native. */
export function createBrowserDebug(): CreateDebug {
  const createDebug: CreateDebug = setUp({
    colors: richColors.map(cssColor),
    useColors: hasConsoleStyles,
    log: (...args) => console.debug(...args),
    formatters: { j: (value) => JSON.stringify(value) },

    formatArgs(args) {
      const [text, ...values] = args as [string, ...unknown[]];
      const elapsed = `+${createDebug.humanize(this.diff)}`;
      if (!this.useColors) {
        args[0] = `${this.namespace} ${text} ${elapsed}`;
        return;
      }
      // The style of the elapsed time follows the values that the message's placeholders take.
      const taken = text.replace(/%%/g, "").match(/%[a-zA-Z]/g)?.length ?? 0;
      const style = `color: ${this.color}`;
      values.splice(taken, 0, style);
      args.splice(
        0,
        args.length,
        `%c${this.namespace} %c${text}%c ${elapsed}`,
        style,
        "color: inherit",
        ...values,
      );
    },

    load() {
      try {
        const stored = findStorage()?.getItem("debug") || findStorage()?.getItem("DEBUG");
        if (stored) return stored;
      } catch {
        // Cookies are blocked.
      }
      // Electron's pages have environment variables as well as storage.
      return readText(globalThis.process?.env ?? {}, "DEBUG") || undefined;
    },

    save(namespaces) {
      try {
        if (namespaces) findStorage()?.setItem("debug", namespaces);
        else findStorage()?.removeItem("debug");
      } catch {
        // The list then lasts as long as the page.
      }
    },
  });
  return createDebug;
}
