import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { E2E, ROOT, runNode, tempFolder } from "../../test-support/subprocess.js";

/** By test runner, the arguments that have it run the tests in a folder. */
export const RUNNERS = {
  "node:test": (folder) => ["--test", join(folder, "a.test.cjs")],
  Jest: (folder) => [
    join(E2E, "node_modules/jest/bin/jest.js"),
    "--config",
    JSON.stringify({ rootDir: folder, transform: {} }),
    "--detectOpenHandles",
  ],
  Vitest: (folder) => [
    join(ROOT, "node_modules/vitest/vitest.mjs"),
    "run",
    "--globals",
    "--root",
    folder,
  ],
};

/** Runs a CommonJS test file, expects it to pass, and gives all that was printed. */
export async function runSuite(runner, source, env) {
  const cwd = tempFolder();
  writeFileSync(join(cwd, "a.test.cjs"), source);
  const { stdout, stderr, code } = await runNode(RUNNERS[runner](cwd), {
    cwd,
    env: { NO_COLOR: "1", ...env },
  });
  expect(code, stdout + stderr).toBe(0);
  return stdout + stderr;
}
