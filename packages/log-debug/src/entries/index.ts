export { createDebug as default } from "../node.ts";
export type { Debugger } from "../types.ts";
