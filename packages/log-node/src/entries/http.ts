export { requestLogger, type RequestLoggerOptions } from "../http.ts";
