import { createBrowserDebug } from "../browser.ts";
import type { CreateDebug } from "../types.ts";

export type { Debugger } from "../types.ts";

/** The `debug` API for browsers, workers and React Native. */
const createDebug: CreateDebug = createBrowserDebug();

export default createDebug;
