export {
  requestContext,
  type RequestContextOptions,
  requestLogger,
  type RequestLoggerOptions,
} from "../frameworks/fastify.ts";
