export { requestLogger, type RequestLoggerOptions } from "../hono.ts";
