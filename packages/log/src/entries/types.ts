// The types that several entries give. The declarations of each entry load this one, so that a compiler can name them.
export type {
  ContextOptions,
  FilterOptions,
  FormatFunction,
  LogRecord,
  Loss,
  MaskFunction,
  OutputItem,
  OutputRouting,
  PinoRedact,
  RecordOutput,
  Unchecked,
} from "../common/options.ts";
export type { LevelSetting } from "../common/thresholds.ts";
export type { TimestampResolver } from "../formats/text/timestamps.ts";
export type { Level } from "../logger/levels.ts";
export type {
  Emitter,
  EmitterEvents,
  Fields,
  GivenFields,
  InitEvent,
  LogEvent,
  Logger,
  MasterWriter,
  Restorer,
  RootLogger,
  ScopedLogger,
  SwitchOptions,
} from "../logger/types.ts";
export type { RequestOutcome } from "../requests/options.ts";
export type { LogWriter } from "../writer/log-writer.ts";
