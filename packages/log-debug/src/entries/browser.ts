export { createDebug as default } from "../browser.ts";
export type { Debugger } from "../types.ts";
