export { requestLogger, type RequestLoggerOptions } from "../frameworks/hono.ts";
