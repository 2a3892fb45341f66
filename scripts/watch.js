// Builds and runs the chosen tests, and does both again after each change.
import { spawnSync } from "node:child_process";
import { readdirSync, watch } from "node:fs";

const packageFolders = readdirSync("packages").flatMap((name) =>
  readdirSync(`packages/${name}`)
    .filter((folder) => folder === "src" || folder === "test")
    .map((folder) => `packages/${name}/${folder}`),
);
const e2eFolders = ["apps", "browser", "compat", "lambda"].map((folder) => `e2e/${folder}`);

const succeeds = (args) => spawnSync(process.execPath, args, { stdio: "inherit" }).status === 0;

function buildAndTest() {
  if (succeeds(["scripts/build.js"]))
    succeeds([
      "node_modules/vitest/vitest.mjs",
      "run",
      "--project",
      "default",
      ...process.argv.slice(2),
    ]);
  console.log("Waiting for changes.");
}

// Vitest's own watch mode would see neither the sources nor what subprocesses load.
let timer;
for (const folder of [...packageFolders, ...e2eFolders, "test-support"])
  watch(folder, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(buildAndTest, 100);
  });
buildAndTest();
