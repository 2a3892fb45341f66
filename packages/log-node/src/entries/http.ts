export { requestLogger, type RequestLoggerOptions } from "../requests/http.ts";
