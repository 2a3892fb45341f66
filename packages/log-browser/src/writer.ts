import { isObject, LogWriter } from "@emitlog/log/internal";
import type { BrowserWriterOptions } from "./options.ts";
import { readPageSettings } from "./page-settings.ts";
import { createPlatform } from "./platform.ts";

/** The master writer for browsers, workers and React Native. */
export class BrowserLogWriter extends LogWriter {
  constructor(options?: BrowserWriterOptions) {
    if (!isObject(options)) options = {};
    super(options.sources ? {} : readPageSettings(), options as object, createPlatform(options));
  }
}
