// What all of emitlog's own packages share. It loads no writer, and is no part of the public API.

export { addContext } from "../adapters/add-context.ts";
export {
  currentContext,
  getContext,
  resumeContext,
  underFailedContext,
} from "../context/context.ts";
export { CLAIMS_CALL, ON_HOLD, type OutputHooks } from "../engine/output-hooks.ts";
export { asOutput, createErrorReporter, sessionOf } from "../engine/running-writer.ts";
export { createStandIn, FORMATTERS, PINO_LEVEL } from "../entry/stand-in.ts";
export { type Contexts, createContexts } from "../filter/contexts.ts";
export {
  changeDebugList,
  getDebugList,
  getEpoch,
  isListed,
  parseDebugList,
} from "../filter/debug-list.ts";
export { splitList } from "../filter/glob.ts";
export { findThreshold, type Rule } from "../filter/namespace-list.ts";
export { allowRevealing, isCapturing } from "../filter/reveal.ts";
export { addEvents, emitLog, wouldBeHeard } from "../logger/emitter.ts";
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { levels } from "../logger/levels.ts";
export { getMasterWriter } from "../logger/master.ts";
export { log } from "../logger/root.ts";
export { atLevel, getRoot } from "../logger/tree.ts";
export { REDACTED } from "../redaction/urls.ts";
export type { GivenFields } from "../logger/types.ts";
export type {
  Choice,
  FilterOptions,
  LineOutput,
  Unchecked,
  WriterOptions,
} from "../settings/options.ts";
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
} from "../settings/parse.ts";
export { isGranted } from "../settings/permissions.ts";
export { findStorage } from "../settings/storage.ts";
export { DEBUG, ERROR, NOTICE, thresholds, WARNING } from "../settings/threshold.ts";
export { now } from "../text/clock.ts";
export {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  paint,
  pickColor,
  richColors,
  stripColors,
} from "../text/colors.ts";
export { escapeControls, quoteIfNeeded, stringify } from "../text/escape.ts";
export { limitLine } from "../text/limit.ts";
export { levelSymbols, shortenNamespace } from "../text/prefixes.ts";
export { toIsoTime, toLocalTime } from "../text/timestamp.ts";
export {
  isClassName,
  isError,
  isPlainObject,
  isPrimitive,
  isThenable,
  setMember,
  toError,
} from "../values/kinds.ts";
