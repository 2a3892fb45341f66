// What all of emitlog's own packages share. It loads no writer, and is no part of the public API.

export {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  paint,
  pickColor,
  richColors,
  stripColors,
} from "../common/colors.ts";
export { isGranted } from "../common/environment.ts";
export { escapeControls, quoteIfNeeded, stringify } from "../common/escape.ts";
export { splitList } from "../common/glob.ts";
export {
  isClassName,
  isError,
  isPlainObject,
  isPrimitive,
  isThenable,
  setMember,
  toError,
} from "../common/kinds.ts";
export { limitLine } from "../common/limit.ts";
export type {
  Choice,
  FilterOptions,
  LineOutput,
  Unchecked,
  WriterOptions,
} from "../common/options.ts";
export {
  choose,
  type Env,
  flags,
  isFunction,
  isObject,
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
} from "../common/parse.ts";
export { findStorage } from "../common/storage.ts";
export { DEBUG, ERROR, NOTICE, thresholds, WARNING } from "../common/threshold.ts";
export { now } from "../common/time.ts";
export { levelSymbols, shortenNamespace } from "../formats/text/prefixes.ts";
export { toIsoTime, toLocalTime } from "../formats/text/timestamps.ts";
export { addEvents, emitLog, wouldBeHeard } from "../logger/emitter.ts";
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { levels } from "../logger/levels.ts";
export { getMasterWriter } from "../logger/master.ts";
export { log } from "../logger/root.ts";
export { atLevel, getRoot } from "../logger/tree.ts";
export type { GivenFields } from "../logger/types.ts";
export {
  currentContext,
  getContext,
  resumeContext,
  underFailedContext,
} from "../records/context.ts";
export { REDACTED } from "../records/masking/urls.ts";
export { createStandIn, FORMATTERS, PINO_LEVEL } from "../records/stand-in.ts";
export { addContext } from "../requests/add-context.ts";
export { type Contexts, createContexts } from "../requests/contexts.ts";
export { CLAIMS_CALL, ON_HOLD, type OutputHooks } from "../writer/engine/output-hooks.ts";
export {
  changeDebugList,
  getDebugList,
  getEpoch,
  isListed,
  parseDebugList,
} from "../writer/filter/debug-list.ts";
export { findThreshold, type Rule } from "../writer/filter/namespace-list.ts";
export { allowRevealing, isCapturing } from "../writer/filter/reveal.ts";
export { asOutput, createErrorReporter, sessionOf } from "../writer/running-writer.ts";
