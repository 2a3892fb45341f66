// What emitlog's own packages share. It is no part of the public API.
import { splitList } from "../filter/glob.ts";
import {
  flags,
  objectOf,
  oneOf,
  parseFlag,
  parseFunction,
  satisfying,
  wholeNumber,
} from "../settings/parse.ts";
import {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  paint,
  pickColor,
  richColors,
} from "../text/colors.ts";

// A writer and its platform
export { log } from "../logger/root.ts";
export { LogWriter } from "../writer/log-writer.ts";
export { consoleOutput } from "../writer/console-output.ts";
export { startLiteWriter } from "../writer/lite-writer.ts";
export { startUnlessRunning } from "../writer/master.ts";
export type { Host, Output, Platform } from "../writer/platform.ts";
export { createErrorReporter, sessionOf } from "../writer/report.ts";
export { createContexts } from "../writer/contexts.ts";
export { allowRevealing } from "../filter/reveal.ts";
export { debugBridge } from "../writer/debug-bridge.ts";

// Lines
export type { Entry } from "../entry/entry.ts";
export { byteFormats } from "../formats/byte-formats.ts";
export { collectorFormats } from "../formats/collector-formats.ts";
export type { Encoded, Format } from "../formats/format.ts";
export { jsonFormat } from "../formats/json.ts";
export const colors: {
  basic: typeof basicColors;
  rich: typeof richColors;
  pick: typeof pickColor;
  paint: typeof paint;
  toAnsi: typeof ansiColor;
  toCss: typeof cssColor;
  hasConsoleStyles: typeof hasConsoleStyles;
} = {
  basic: basicColors,
  rich: richColors,
  pick: pickColor,
  paint,
  toAnsi: ansiColor,
  toCss: cssColor,
  hasConsoleStyles,
};

// Settings
export type { LineOutput, WriterOptions } from "../settings/options.ts";
export { readOption, readText, readVariable } from "../settings/parse.ts";
export const parse: {
  flags: typeof flags;
  flag: typeof parseFlag;
  function: typeof parseFunction;
  list: typeof splitList;
  objectOf: typeof objectOf;
  oneOf: typeof oneOf;
  satisfying: typeof satisfying;
  wholeNumber: typeof wholeNumber;
} = {
  flags,
  flag: parseFlag,
  function: parseFunction,
  list: splitList,
  objectOf,
  oneOf,
  satisfying,
  wholeNumber,
};

// Values
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { isError, isThenable } from "../values/kinds.ts";
