export { log as default } from "../logger/root.ts";
export type { Level } from "../logger/levels.ts";
export type { Fields, InitEvent, LogEvent, Logger, ScopedLogger } from "../logger/types.ts";
export type {
  ContextOptions,
  FormatFunction,
  LogRecord,
  Loss,
  RecordOutput,
} from "../common/options.ts";

/**
 * The fields that an application declares. `with`, the contexts and the writer's `fields` then check and
 * complete these keys, and still take others.
 *
 * @example
 * declare module "@emitlog/log" {
 *   interface LogFields {
 *     userId: number;
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface LogFields {}
