// These two work on the last commit, not on the working tree.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, run } from "../../test-support/subprocess.js";
import { installProject, outsideFolder, pnpm, tool } from "./install.js";

const outside = outsideFolder();

test("an install from git gives the package emitlog", async () => {
  const cwd = join(outside, "app");
  await installProject(
    cwd,
    { dependencies: { emitlog: `git+${pathToFileURL(ROOT)}` } },
    {
      "typed.mts":
        'import log from "emitlog"; import logNode from "emitlog/node"; logNode({ level: "info" }).reopen(); log.get("a").error("m");',
    },
  );
  expect(
    (await run('require("emitlog/node")(); require("emitlog").error("hi")', { cwd })).stderr,
  ).toBe("× hi\n");

  const { stdout, stderr } = await run(
    `(async () => {
    for (const name of ["node", "aws-lambda", "browser", "edge"]) {
      const writer = (await import("emitlog/" + name)).default({ debug: "a", outputs: [(record) => console.log(record.message)] });
      require("emitlog/debug")("a")(name, typeof require("emitlog/" + name));
      await writer.close();
    }
  })()`,
    { cwd },
  );
  expect(stdout + stderr).toBe(
    "node function\naws-lambda function\nbrowser function\nedge function\n",
  );
  const adapted =
    'require("emitlog/node")(); require("emitlog/adapters/pino").asPino(require("emitlog")).warn({ a: 1 }, "m")';
  expect((await run(adapted, { cwd })).stderr).toBe("‼ m { a: 1 }\n");
  await tool(cwd, "npm", "rebuild", "--ignore-scripts", "emitlog");
  expect(await tool(cwd, "npx", "--no", "--", "emitlog", "--help")).toContain("Usage: emitlog");
  await tool(
    cwd,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "typed.mts",
  );
});

test("versioning and a dry-run publish work", async () => {
  const clone = join(outside, "clone");
  await tool(outside, "git", "clone", "--quiet", ROOT, clone);
  await pnpm(clone, "install", "--frozen-lockfile");
  await pnpm(clone, "changeset", "version");
  await pnpm(clone, "install", "--no-frozen-lockfile");
  const { version } = JSON.parse(readFileSync(join(clone, "packages/log/package.json"), "utf8"));
  expect(readFileSync(join(clone, "packages/log/CHANGELOG.md"), "utf8")).toContain(`## ${version}`);
  const output = await pnpm(
    clone,
    "--recursive",
    "publish",
    "--dry-run",
    "--force",
    "--no-git-checks",
  );
  expect(output.match(new RegExp(`^\\+ @emitlog/[\\w-]+@${version}$`, "gm"))).toHaveLength(
    readdirSync(join(clone, "packages")).length,
  );
});
