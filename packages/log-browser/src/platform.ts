import {
  consoleOutput,
  type Host,
  jsonFormat,
  type Output,
  parse,
  type Platform,
  readOption,
} from "@emitlog/log/internal";
import type { BrowserLineOutput, BrowserWriterOptions } from "./options.ts";
import { readPageSettings } from "./page-settings.ts";
import { type Source, Sources } from "./sources.ts";

const isFunction = (value: unknown): boolean => typeof value === "function";

function openOutput(host: Host, spec: BrowserLineOutput): Output<string> {
  const format = host.readFormat(spec.format);
  const destination = readOption<typeof spec.destination>(
    "destination",
    spec.destination,
    parse.satisfying("{ write }", (input: { write?: unknown }) => isFunction(input.write)),
  );
  if (!destination) return consoleOutput(format, format.isStyled);
  return {
    format,
    render: (entry) => format.render(entry),
    write: (entry, line = format.render(entry)) => destination.write(`${line}\n`),
  };
}

/** Follows the page's settings and its life, until the result is called. */
function watchPage(host: Host, options: BrowserWriterOptions): () => void {
  const undo: (() => void)[] = [];
  function listen(
    target: Partial<EventTarget> | undefined,
    type: string,
    listener: () => void,
  ): void {
    target?.addEventListener?.(type, listener);
    undo.push(() => target?.removeEventListener?.(type, listener));
  }

  let applied = options.sources ? "" : JSON.stringify(readPageSettings());
  function refresh(): void {
    // A router changes the hash all the time, and that must not undo `configure`.
    const env = readPageSettings();
    if (applied !== (applied = JSON.stringify(env))) host.reconfigure(env);
  }
  const flush = (): void => void host.flush();

  for (const type of options.sources ? [] : ["hashchange", "storage"])
    listen(globalThis, type, refresh);
  for (const type of options.history ? ["error", "unhandledrejection"] : []) {
    listen(globalThis, type, () => host.writeHistory());
  }
  listen(globalThis, "pagehide", flush);
  listen(
    globalThis.document,
    "visibilitychange",
    () => document.visibilityState === "hidden" && flush(),
  );
  return () => undo.forEach((step) => step());
}

/** What a page adds to a writer: the console, live settings, and a flush when it is hidden. */
export function createPlatform(host: Host, options: BrowserWriterOptions): Platform {
  const isList = (input: unknown): boolean => Array.isArray(input) && input.every(isFunction);
  const sources = readOption<Source[]>(
    "sources",
    options.sources,
    parse.satisfying("an array of functions", isList),
  );
  return {
    formats: { json: jsonFormat(options.keys) },
    openOutput: (spec) => openOutput(host, spec as BrowserLineOutput),
    start() {
      if (sources) host.setGate(new Sources(host, sources));
      return watchPage(host, options);
    },
  };
}
