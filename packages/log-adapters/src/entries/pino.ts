export { asPino } from "../pino.ts";
export type { PinoAdapter, PinoChildOptions, PinoLogger } from "../pino-types.ts";
export { toPino, type ToPinoOptions } from "../to-pino.ts";
