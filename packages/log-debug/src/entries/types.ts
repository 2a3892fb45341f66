export type { CreateDebug, Debugger } from "../types.ts";
