import type { LineOutputOptions, WriterOptions } from "@emitlog/log/internal";
import { type Host, LogWriter, type OptionNames } from "@emitlog/log/internal/writer";
import type { PinoRedact } from "@emitlog/log/types";
import type { BrowserLineOutput, BrowserWriterOptions } from "./options.ts";
import { readPageSettings } from "./page-settings.ts";
import { createPlatform } from "./platform.ts";

const BROWSER_OPTIONS = {
  writer: { sources: true } satisfies OptionNames<
    BrowserWriterOptions,
    WriterOptions & LineOutputOptions
  >,
  output: { destination: true } satisfies OptionNames<BrowserLineOutput, LineOutputOptions>,
};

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
