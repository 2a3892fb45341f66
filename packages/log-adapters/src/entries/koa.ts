export { requestLogger, type RequestLoggerOptions } from "../frameworks/koa.ts";
