import {
  type Choice,
  isFunction,
  type LineOutputOptions,
  readOption,
  satisfying,
  type WriterOptions,
} from "@emitlog/log/internal";
import { consoleOutput, jsonFormat, liveText } from "@emitlog/log/internal/console";
import {
  type Host,
  LogWriter,
  type OptionNames,
  type Platform,
} from "@emitlog/log/internal/writer";
import type { PinoRedact } from "@emitlog/log/types";
import { listen, readPageSettings, watchPageSettings } from "./page-settings.ts";
import { type Source, Sources } from "./sources.ts";

/** An output that writes lines. Without a `destination` it is the console. */
export interface BrowserLineOutput extends LineOutputOptions<"text" | "json"> {
  /** Takes each line, in place of the console. */
  destination?: { write(line: string): unknown };
}

/** Options of the browser writer. Each wins over the URL's hash and `localStorage`. */
export interface BrowserWriterOptions<
  GivenLevel extends string = string,
  GivenFormat extends string = never,
  GivenTime extends string = never,
  OtherRedact = never,
> extends WriterOptions<BrowserLineOutput, GivenLevel, GivenTime, OtherRedact> {
  /** A format's name, or a function of the record. Default: `text`. */
  format?: Choice<BrowserLineOutput["format"], GivenFormat>;
  /** Where to read `level` and `debug` from, in place of the hash and `localStorage`. */
  sources?: readonly Source[];
}

const BROWSER_OPTIONS = {
  writer: { sources: true } satisfies OptionNames<
    BrowserWriterOptions,
    WriterOptions & LineOutputOptions
  >,
  output: { destination: true } satisfies OptionNames<BrowserLineOutput, LineOutputOptions>,
};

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
function createPlatform(host: Host, options: BrowserWriterOptions): Platform {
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

/** The master writer for browsers, workers and React Native. */
export class BrowserLogWriter extends LogWriter<BrowserLineOutput> {
  constructor(options?: BrowserWriterOptions<string, never, never, PinoRedact>) {
    const given: BrowserWriterOptions = Object(options);
    const optionNames = new.target === BrowserLogWriter ? BROWSER_OPTIONS : undefined;
    super(given.sources ? {} : readPageSettings(), given as object, (host: Host) => ({
      ...createPlatform(host, given),
      optionNames,
    }));
  }
}
