export { toWinston, type ToWinstonOptions } from "../to-winston.ts";
export { asWinston } from "../as-winston.ts";
export type { WinstonAdapter, WinstonProfiler } from "../winston-types.ts";
