export { toWinston, type ToWinstonOptions } from "../to-winston.ts";
export { asWinston } from "../as-winston.ts";
export type {
  WinstonAdapter,
  WinstonAdapterWith,
  WinstonOptions,
  WinstonProfiler,
  WinstonTransport,
} from "../winston-types.ts";
