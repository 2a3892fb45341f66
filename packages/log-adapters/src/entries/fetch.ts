export { requestLogger, type RequestLoggerOptions } from "../frameworks/fetch.ts";
