import { isFunction, readOption, satisfying } from "@emitlog/log/internal";
import { consoleOutput, jsonFormat, liveText } from "@emitlog/log/internal/console";
import type { Host, Platform } from "@emitlog/log/internal/writer";
import type { BrowserWriterOptions } from "./options.ts";
import { listen, watchPageSettings } from "./page-settings.ts";
import { type Source, Sources } from "./sources.ts";

/** Follows the page's settings and its life, until the result is called. */
function watchPage(host: Host, options: BrowserWriterOptions): () => void {
  const flush = (): void => void host.flush();
  const undo = [
    listen(globalThis, ["pagehide"], flush),
    listen(
      globalThis.document,
      ["visibilitychange"],
      () => document.visibilityState === "hidden" && flush(),
    ),
    listen(globalThis, host.engine.has("crash") ? ["error", "unhandledrejection"] : [], () =>
      host.engine.notify("crash"),
    ),
  ];
  if (!options.sources) undo.push(watchPageSettings((env) => host.reconfigure(env)));
  return () => undo.forEach((step) => step());
}

/** What a page adds to a writer: the console, live settings, and a flush when it is hidden. */
export function createPlatform(host: Host, options: BrowserWriterOptions): Platform {
  const isList = (input: unknown): boolean => Array.isArray(input) && input.every(isFunction);
  const sources = readOption<Source[]>(
    "sources",
    options.sources,
    satisfying("an array of functions", isList),
  );
  const json = jsonFormat(options.keys);
  let waiting: Sources | undefined;
  return {
    formats: { text: liveText, json: () => json },
    features: sources && [(engine) => (waiting = new Sources(host, engine))],
    openOutput: (spec) => consoleOutput(host, host.readFormat(spec.format), spec),
    start() {
      waiting?.ask(sources!);
      return watchPage(host, options);
    },
  };
}
