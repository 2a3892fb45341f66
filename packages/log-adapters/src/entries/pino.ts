export { asPino } from "../pino.ts";
export type { PinoAdapter, PinoChildOptions, PinoLogger } from "../pino-types.ts";
