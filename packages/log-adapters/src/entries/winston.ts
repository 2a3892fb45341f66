export { toWinston, type ToWinstonOptions } from "../winston/to-winston.ts";
export { asWinston } from "../winston/as-winston.ts";
export type {
  WinstonAdapter,
  WinstonAdapterWith,
  WinstonOptions,
  WinstonProfiler,
  WinstonTransport,
} from "../winston/types.ts";
