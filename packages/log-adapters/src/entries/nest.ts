export { asNest, type NestLogger } from "../nest.ts";
