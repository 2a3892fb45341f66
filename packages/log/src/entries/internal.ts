// What emitlog's own packages share. It is no part of the public API, and may change in any release.

export { matchesGlob, splitList } from "../filter/glob.ts";
export { allowRevealing } from "../filter/reveal.ts";
export { DEBUG, ERROR, thresholds, WARNING } from "../filter/threshold.ts";
export {
  ansiColor,
  basicColors,
  cssColor,
  hasConsoleStyles,
  richColors,
} from "../format/colors.ts";
export { escapeControls } from "../format/escape.ts";
export { createJsonFormat, type JsonDialect } from "../format/json.ts";
export { renderLiteral, renderMessage, renderSubstitution, renderWord } from "../format/message.ts";
export { renderDetails } from "../format/pretty.ts";
export { redactValue } from "../format/snapshot.ts";
export {
  levelSymbols,
  limitLine,
  pickColor,
  renderPairs,
  shortenNamespace,
} from "../format/text.ts";
export { createTimestampResolver, elapsedSince, parseTimeMode } from "../format/timestamp.ts";
export { emitLog } from "../logger/emitter.ts";
export { overridable } from "../logger/enabled.ts";
export { mergeFields, UNREADABLE } from "../logger/fields.ts";
export { type Context, shared, store } from "../logger/shared.ts";
export { getRoot } from "../logger/tree.ts";
export { createEntry, type Entry, FORMATTERS } from "../record/entry.ts";
export { isError } from "../record/kinds.ts";
export { createStandIn } from "../record/stand-in.ts";
export { structure } from "../record/structure.ts";
export type { FilterOptions, Format, LineOutput } from "../settings/options.ts";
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
export { installFilter, readFilter } from "../writer/filtering.ts";
export { LogWriter, sessionOf } from "../writer/log-writer.ts";
export { isThenable } from "../writer/outputs.ts";
export type { Output, Platform } from "../writer/platform.ts";
export { currentSession, reportError } from "../writer/report.ts";
export { ENTRY, type Session, type WrittenEvent } from "../writer/session.ts";
export { levels } from "../logger/levels.ts";
