import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const SITE = fileURLToPath(new URL(".", import.meta.url));
export const ROOT = join(SITE, "..");
/** The Markdown that VitePress reads: a copy of the manual, and the API reference. */
export const PAGES = join(SITE, ".pages");
export const OUTPUT = join(SITE, "dist");
