export { forModule } from "../module.ts";
