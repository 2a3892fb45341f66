// The writer and the command on Node.js for Windows, under Wine.
import {
  closeSync,
  cpSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { jsonLines, lines, ROOT, runCommand } from "../../test-support/subprocess.js";
import { outsideFolder, tool } from "../packed/install.js";
import { findTool } from "./tools.js";

const outside = outsideFolder();
const wineEnv = {
  HOME: outside,
  WINEPREFIX: join(outside, "wine"),
  WINEDEBUG: "-all",
  LANG: "C.UTF-8",
};
let wine, node;

async function findWindowsNode() {
  if (process.env.WINDOWS_NODE) return process.env.WINDOWS_NODE;
  const micromamba = findTool(
    "Node.js for Windows",
    "Set WINDOWS_NODE to a node.exe, or install micromamba",
    "micromamba",
  );
  const flags = "--yes --quiet --override-channels --channel conda-forge --platform win-64".split(
    " ",
  );
  await tool(
    outside,
    micromamba,
    "create",
    ...flags,
    "--prefix",
    join(outside, "node"),
    "nodejs=22",
  );
  return join(outside, "node/node.exe");
}

beforeAll(async () => {
  wine = findTool("Wine", "Debian's packages are wine and wine64", "wine");
  node = await findWindowsNode();
  await runCommand(wine, ["winecfg", "-v", "win10"], { env: wineEnv, stdio: "ignore" });
  for (const name of ["package.json", "dist"])
    cpSync(join(ROOT, name), join(outside, "node_modules/emitlog", name), { recursive: true });
});

afterAll(() => wine && runCommand("wineserver", ["--wait"], { env: wineEnv }));

const PRELUDE = `import log from "emitlog"; import logNode from "emitlog/node"; import fs from "node:fs";
  import { spawnSync } from "node:child_process"; import { isMainThread, Worker } from "node:worker_threads"; `;
let projects = 0;

/** A new folder whose `src/a.mjs` is `source`. `run` starts Node.js there. It prints to files, as it cannot open a Unix pipe. */
function project(source = "") {
  const cwd = join(outside, `My App é ${++projects}`);
  mkdirSync(join(cwd, "src"), { recursive: true });
  writeFileSync(join(cwd, "src/a.mjs"), PRELUDE.replace("\n", "") + source);
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  async function run(args = ["src/a.mjs"], env = {}) {
    const files = ["stdout", "stderr"].map((name) => openSync(join(outside, name), "w"));
    const { code } = await runCommand(wine, [node, ...args], {
      cwd,
      env: { ...wineEnv, ...env },
      stdio: ["ignore", ...files],
    });
    files.forEach((file) => closeSync(file));
    const [stdout, stderr] = ["../stdout", "../stderr"].map(read);
    return { stdout, stderr, code };
  }
  return { cwd, read, run };
}

const COMMAND = "../node_modules/emitlog/dist/log-node/command.mjs";
const numbers = (count) => Array.from({ length: count }, (_, n) => `${n}`);

test("text and JSON reach the standard streams, and a variable's name has any case", async () => {
  const { run } =
    project(`logNode({ outputs: [{}, { format: "json", destination: "stdout" }], redact: ["pin"] });
    log.get("shop").info("é %s", process.platform, { pin: 1 });`);
  const { stdout, stderr } = await run(undefined, { log_level: "info" });
  expect(stderr).toBe("i shop é win32 { pin: '[redacted]' }\n");
  expect(jsonLines(stdout)).toMatchObject([{ msg: "é win32", pin: "[redacted]" }]);
});

test("pretty shows the caller and the frames as short paths, without our own", async () => {
  const { run } = project(`logNode({ format: "pretty", caller: true });
    (await import("emitlog/node/context")).withContext({}, () => log.error("m", new Error("e")));`);
  const { stderr } = await run();
  expect(stderr).toMatch(/ m caller=src\\a\.mjs:2\n +Error: e\n +at src\/a\.mjs:2:\d+\n/);
  expect(stderr).not.toContain("dist");
});

test.each(["NUL", "nul", "logs\\NUL", "/dev/null", "\\\\.\\NUL"])(
  "the destination %s takes lines, and makes no file",
  async (name) => {
    const { cwd, run } = project('logNode(); log.error("m"); log.error("m");');
    expect(await run(undefined, { LOG_DESTINATION: name })).toEqual({
      stdout: "",
      stderr: "",
      code: 0,
    });
    expect(readdirSync(cwd)).toEqual(["src"]);
  },
);

test.each([false, true])(
  "a pipe gets every line after process.exit (buffer: %s)",
  async (buffer) => {
    const { run } = project(`if (process.argv[2]) {
      logNode({ destination: "stdout", format: ({ message }) => message, buffer: ${buffer} });
      for (let n = 0; n < 30000; n++) log.notice("%d", n);
      process.exit(3);
    }
    const { stdout, status } = spawnSync(process.execPath, [process.argv[1], "child"]);
    fs.writeSync(1, stdout);
    process.exitCode = status;`);
    const { stdout, code } = await run();
    expect([lines(stdout), code]).toEqual([numbers(30_000), 3]);
  },
);

test("a crash is one record, and a worker's line arrives", async () => {
  const { run } = project(`logNode({ collect: true, format: "json" });
    if (isMainThread) new Worker(new URL(import.meta.url)).on("exit", () => { throw new Error("boom"); });
    else log.notice("from the worker");`);
  const { stderr, code } = await run();
  expect(jsonLines(stderr)).toMatchObject([
    { msg: "from the worker" },
    { err: { message: "boom" } },
  ]);
  expect(code).toBe(1);
});

test("a file is made with its folder, mended after half a line, and made again after a rename", async () => {
  const { cwd, read, run } = project(`const writer = logNode({ destination: "logs\\\\app.log" });
    log.notice("é");
    if (process.argv[2]) { fs.renameSync("logs/app.log", "logs/old.log"); writer.reopen(); log.notice("new"); }`);
  await run();
  writeFileSync(join(cwd, "logs/app.log"), "half", { flag: "a" });
  expect((await run(["src/a.mjs", "rename"])).stderr).toBe("");
  expect([read("logs/old.log"), read("logs/app.log")]).toEqual(["i é\nhalf\ni é\n", "i new\n"]);
});

test.each([false, true])(
  "rotation loses no line, and the command reads its files (compress: %s)",
  async (compress) => {
    const { cwd, run } =
      project(`const writer = logNode({ format: "json", destination: "app.log", rotate: { size: "20K", compress: ${compress} } });
    for (let n = 0; n < 2000; n++) log.notice("%d", n);
    await writer.close();`);
    expect(await run()).toEqual({ stdout: "", stderr: "", code: 0 });
    const rotated = readdirSync(cwd)
      .filter((name) => /app\.log./.test(name))
      .sort();
    expect(rotated.length).toBeGreaterThan(4);
    expect(rotated.filter((name) => !name.endsWith(compress ? "Z.gz" : "Z"))).toEqual([]);
    const { stdout } = await run([COMMAND, "--format", "json", ...rotated, "app.log"]);
    expect(jsonLines(stdout).map(({ msg }) => msg)).toEqual(numbers(2000));
  },
);

test("rotation keeps only so many files", async () => {
  const { cwd, run } = project(`logNode({ destination: "app.log", rotate: { size: 100, keep: 2 } });
    for (let n = 0; n < 200; n++) log.notice("%d", n);`);
  expect((await run()).stderr).toBe("");
  expect(readdirSync(cwd).filter((name) => name.includes("app.log"))).toHaveLength(3);
});

test("the command filters a pipe with Windows' line endings", async () => {
  const { run } =
    project(`const input = ["info", "error"].map((level) => JSON.stringify({ time: 1e12, level, msg: "é" }) + "\\r\\n").join("");
    fs.writeSync(1, spawnSync(process.execPath, ["${COMMAND}", "--level", "error"], { input }).stdout);`);
  expect((await run()).stdout).toMatch(/^2001-\S+ \S+ ERROR +é\n$/);
});

test("forModule names a logger after its file", async () => {
  const { cwd, run } = project(
    'fs.writeSync(1, (await import("emitlog/node/module")).forModule(import.meta.url).namespace);',
  );
  writeFileSync(join(cwd, "package.json"), '{ "name": "shop" }');
  expect((await run()).stdout).toBe("shop:a");
});
