export { requestLogger, type RequestLoggerOptions } from "../koa.ts";
