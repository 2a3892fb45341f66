export { asPino, type PinoChildOptions, type PinoLogger } from "../pino.ts";
