// Builds the manual as a site, in `site/dist`. A broken link fails the build.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { copyManual, writeForModels } from "./manual.js";
import { PAGES, SITE } from "./paths.js";

// These tools are no part of the workspace, so that the demo and the tests need not install them.
execSync("pnpm install --ignore-workspace --frozen-lockfile --ignore-scripts", {
  cwd: SITE,
  stdio: "inherit",
});
const { build } = await import("vitepress");
const { writeReference } = await import("./reference.js");

rmSync(PAGES, { recursive: true, force: true });
copyManual();
await writeReference();
await build(SITE);
writeForModels();
console.log("To look at it: npm exec --prefix site -- vitepress preview site --host 127.0.0.1");
