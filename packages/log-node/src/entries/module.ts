export { forModule } from "../helpers/module.ts";
