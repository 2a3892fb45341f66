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
export {
  type Env,
  findStorage,
  isGranted,
  isWorkers,
  readText,
  readVariable,
} from "../common/environment.ts";
export { decodePercents, escapeControls, stringify } from "../common/escape.ts";
export { splitList } from "../common/glob.ts";
export {
  isClassName,
  isError,
  isFunction,
  isObject,
  isPlainObject,
  isPrimitive,
  isThenable,
  peekProperty,
  setMember,
  toError,
} from "../common/kinds.ts";
export { limitLine } from "../common/limit.ts";
export {
  type Choice,
  type LineOutputOptions,
  pickRouting,
  ROUTING_OPTIONS,
  type WriterOptions,
} from "../common/options.ts";
export { DEBUG, ERROR, HTTP, NOTICE, thresholds, WARNING } from "../common/thresholds.ts";
export {
  flags,
  objectOf,
  oneOf,
  parseFlag,
  parseFunction,
  type Parser,
  readOption,
  satisfying,
  wholeNumber,
} from "../common/parse.ts";
export { now, toIsoTime } from "../common/time.ts";
export { levelSymbols, shortenNamespace } from "../formats/text/prefixes.ts";
export { addEvents, emitLog, wouldBeHeard } from "../logger/emitter.ts";
export { mergeFields, readProperty, UNREADABLE } from "../logger/fields.ts";
export { levels } from "../logger/levels.ts";
export { getMasterWriter } from "../logger/master.ts";
export { log } from "../logger/root.ts";
export { atLevel, getRoot } from "../logger/tree.ts";
export {
  currentContext,
  getContext,
  outsideContext,
  requestOf,
  resumeContext,
  underContext,
  underFailedContext,
} from "../records/context.ts";
export {
  createStandIn,
  FORMATTERS,
  isHttpLevel,
  OWN_LEVEL,
  type OwnLevel,
  PINO_LEVEL,
  PINO_LEVELS,
  PINO_NAME,
} from "../records/stand-in.ts";
export {
  addContext,
  type Contexts,
  createContexts,
  setRequestError,
} from "../requests/contexts.ts";
export { requestHeaders } from "../requests/headers.ts";
export type { Chooser } from "../writer/engine/platform.ts";
export { changeDebugList, getDebugList, getEpoch, isListed } from "../writer/filter/debug-list.ts";
export { findThreshold } from "../writer/filter/namespace-list.ts";
export { allowRevealing, isCapturing, showsHttp } from "../writer/filter/reveal.ts";
export { asOutput, sessionOf } from "../writer/running-writer.ts";
export { createErrorReporter, report } from "../writer/reports.ts";
export { CHOOSES, CLAIMS_CALL, ON_HOLD, type OutputHooks } from "../writer/engine/output-hooks.ts";
