export { log as default } from "../logger/root.ts";
export type { Level } from "../logger/levels.ts";
export type { Fields, InitEvent, LogEvent, Logger, ScopedLogger } from "../logger/types.ts";
export type {
  ContextOptions,
  FormatFunction,
  LogRecord,
  RecordOutput,
} from "../settings/options.ts";
