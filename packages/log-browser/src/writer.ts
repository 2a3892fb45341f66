import { type Host, LogWriter } from "@emitlog/log/internal/writer";
import type { BrowserWriterOptions } from "./options.ts";
import { readPageSettings } from "./page-settings.ts";
import { createPlatform } from "./platform.ts";

/** The master writer for browsers, workers and React Native. */
export class BrowserLogWriter extends LogWriter {
  constructor(options?: BrowserWriterOptions) {
    const given: BrowserWriterOptions = Object(options);
    const optionNames = new.target === BrowserLogWriter ? ["sources"] : undefined;
    super(given.sources ? {} : readPageSettings(), given as object, (host: Host) => ({
      ...createPlatform(host, given),
      optionNames,
    }));
  }
}
