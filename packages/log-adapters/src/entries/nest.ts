export { asNest, type NestLogger } from "../frameworks/nest.ts";
