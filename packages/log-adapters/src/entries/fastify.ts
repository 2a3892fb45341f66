export { requestContext, type RequestContextOptions } from "../fastify.ts";
