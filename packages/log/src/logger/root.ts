import { informForeignWriters } from "./master.ts";
import { getRoot, roots } from "./tree.ts";
import type { RootLogger } from "./types.ts";

if (!roots.size) informForeignWriters();

/**
 * The root logger, at level `info`. It prints nothing until the application starts a writer.
 *
 * @example
 * import log from "@emitlog/log";
 * const libLog = log.get("my-lib");
 * libLog.warning("retrying in %d ms", 200);
 */
export const log: RootLogger = getRoot("info");
