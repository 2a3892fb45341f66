export { asPino } from "../pino/as-pino.ts";
export type { PinoLevels } from "../pino/levels.ts";
export type {
  PinoAdapter,
  PinoAdapterWith,
  PinoChildOptions,
  PinoLogger,
  PinoOptions,
} from "../pino/types.ts";
export { toPino, type ToPinoOptions } from "../pino/to-pino.ts";
