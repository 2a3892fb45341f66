// What emitlog's own packages share. It is no part of the public API.

export { matchesGlob, splitList } from "../filter/glob.ts";
export { allowRevealing } from "../filter/reveal.ts";
export {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  richColors,
} from "../format/colors.ts";
export { createJsonFormat, type JsonDialect } from "../format/json.ts";
export { renderLiteral, renderSubstitution, renderWord } from "../format/message.ts";
export { renderDetails } from "../format/pretty.ts";
export { redactValue } from "../format/snapshot.ts";
export {
  consoleMethods,
  levelSymbols,
  limitLine,
  pickColor,
  renderPairs,
  shortenNamespace,
} from "../format/text.ts";
export {
  createTimestampResolver,
  elapsedSince,
  parseTimeMode,
  toIsoTime,
} from "../format/timestamp.ts";
export { emitLog } from "../logger/emitter.ts";
export { overridable } from "../logger/enabled.ts";
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { levels } from "../logger/levels.ts";
export { type Context, shared, store } from "../logger/shared.ts";
export { log } from "../logger/root.ts";
export { getRoot } from "../logger/tree.ts";
export { type Entry, ENTRY, FORMATTERS, type WrittenEvent } from "../record/entry.ts";
export { isError, isThenable } from "../record/kinds.ts";
export { createStandIn } from "../record/stand-in.ts";
export { structure } from "../record/structure.ts";
export type { Format, LineOutput, Unchecked, WriterOptions } from "../settings/options.ts";
export {
  choose,
  createVariableReader,
  type Env,
  flags,
  isFunction,
  isObject,
  oneOf,
  parseFlag,
  parseFunction,
  readOption,
  readText,
  satisfying,
  type VariableReader,
} from "../settings/parse.ts";
export { DEBUG, ERROR, WARNING } from "../settings/threshold.ts";
export { installFilter, readFilter } from "../writer/filtering.ts";
export { LogWriter, sessionOf } from "../writer/log-writer.ts";
export { createErrorReporter, currentSession } from "../writer/report.ts";
export type { Output, Platform, Session } from "../writer/types.ts";
