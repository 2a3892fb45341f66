// What emitlog's own packages share. It is no part of the public API.

export type { Entry } from "../entry/entry.ts";
export { createStandIn, FORMATTERS } from "../entry/stand-in.ts";
export {
  changeDebugList,
  getDebugList,
  getEpoch,
  isListed,
  parseDebugList,
} from "../filter/debug-list.ts";
export { splitList } from "../filter/glob.ts";
export { allowRevealing, isCapturing } from "../filter/reveal.ts";
export { byteFormats } from "../formats/byte-formats.ts";
export { collectorFormats } from "../formats/collector-formats.ts";
export type { Encoded, Format } from "../formats/format.ts";
export { jsonFormat } from "../formats/json.ts";
export { levelSymbols, shortenNamespace } from "../formats/text.ts";
export { emitLog, wouldBeHeard } from "../logger/emitter.ts";
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { getMasterWriter } from "../logger/master.ts";
export { log } from "../logger/root.ts";
export { getRoot } from "../logger/tree.ts";
export type { LineOutput, Unchecked, WriterOptions } from "../settings/options.ts";
export {
  type Env,
  flags,
  isFunction,
  objectOf,
  oneOf,
  parseFlag,
  parseFunction,
  type Parser,
  readOption,
  readText,
  readVariable,
  satisfying,
  wholeNumber,
} from "../settings/parse.ts";
export { DEBUG, ERROR, WARNING } from "../settings/threshold.ts";
export {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  paint,
  pickColor,
  richColors,
} from "../text/colors.ts";
export { escapeControls } from "../text/escape.ts";
export { toIsoTime } from "../text/timestamp.ts";
export { isClassName } from "../values/error-layout.ts";
export { isError, isThenable } from "../values/kinds.ts";
export { toError } from "../values/snapshot.ts";
export { consoleOutput } from "../writer/console-output.ts";
export { type Contexts, createContexts } from "../writer/contexts.ts";
export { type LiteWriter, startLiteWriter } from "../writer/lite-writer.ts";
export { LogWriter } from "../writer/log-writer.ts";
export { startUnlessRunning } from "../writer/master.ts";
export type { Host, Output, Platform, Runtime } from "../writer/platform.ts";
export { asOutput, createErrorReporter, sessionOf } from "../writer/report.ts";
