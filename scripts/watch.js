// Builds and runs the chosen tests, and does both again after each change.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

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

/** Each watched file's name and the time of its last change. */
const describeFiles = () =>
  [...packageFolders, ...e2eFolders, "test-support"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
    )
    // The build writes a package.json under one `src`, which must not start another run.
    .filter(
      (path) => /\.c?[jt]s$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile(),
    )
    .map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`)
    .join();

// Vitest's own watch mode would see neither the sources nor what subprocesses load.
for (let tested; ; await sleep(300)) {
  const current = describeFiles();
  if (current !== tested) buildAndTest();
  tested = current;
}
