export { requestContext } from "../fastify.ts";
