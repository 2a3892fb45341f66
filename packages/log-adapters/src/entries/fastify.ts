export {
  requestContext,
  type RequestContextOptions,
  requestLogger,
  type RequestLoggerOptions,
} from "../fastify.ts";
