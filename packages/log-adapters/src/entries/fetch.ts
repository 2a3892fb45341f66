export { requestLogger, type RequestLoggerOptions } from "../fetch.ts";
