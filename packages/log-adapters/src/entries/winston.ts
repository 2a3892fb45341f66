export { toWinston, type ToWinstonOptions } from "../to-winston.ts";
