import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  E2E,
  lines,
  ROOT,
  run,
  runCommand,
  runNode,
  shell,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";

/** Each line's first character and its length, since some are huge. */
const outline = (text) =>
  lines(text).map((line) => (line.length > 99 ? `${line[0]}×${line.length}` : line));
const BIG = '"x".repeat(2e5)';
const slowly = (redirect = "") => `program ${redirect} | { sleep 0.3; cat; }`;

describe.each([false, true])("beside the console on a slow pipe (buffer: %s)", (buffer) => {
  test.concurrent.each([
    ["stdout", "log", ""],
    ["stderr", "error", "2>&1 >/dev/null"],
    ["stderr", "log", "2>&1"],
  ])(
    "lines to %s are whole and in order after console.%s, even at a SIGKILL",
    async (destination, method, redirect) => {
      const { stdout } = await shell(
        slowly(redirect),
        `logNode({ destination: "${destination}", buffer: ${buffer} });
      for (const n of [1, 2]) { console.${method}(${BIG}); log.error("hello %d", n); }
      process.kill(process.pid, "SIGKILL");`,
      );
      expect(outline(stdout).slice(0, 4)).toEqual([
        "x×200000",
        "× hello 1",
        "x×200000",
        "× hello 2",
      ]);
    },
  );

  const late = `console.log(${BIG}); const writer = logNode({ destination: "stdout", buffer: ${buffer} }); log.notice("a"); log.notice("b");`;
  test.each(["", "writer.flush().then(() => process.exit());"])(
    "lines wait behind what the console held before the start %s",
    async (ending) => {
      expect(outline((await shell(slowly(), late + ending)).stdout)).toEqual([
        "x×200000",
        "i a",
        "i b",
      ]);
    },
  );

  test("those that wait are delivered at an exit, whatever becomes of the console's", async () => {
    const { stdout } = await shell(
      slowly(),
      `${late} process.on("exit", () => log.notice("c")); process.exit();`,
    );
    expect(lines(stdout).slice(1)).toEqual(["i a", "i b", "i c"]);
  });
});

test("node --test reads a test that prints much", async () => {
  const file = join(tempFolder(), "a.test.cjs");
  writeFileSync(
    file,
    withLog(`logNode({ destination: "stdout" });
    for (let n = 0; n < 20; n++) require("node:test")("t".repeat(1e5), async (t) => { t.diagnostic(${BIG}); await new Promise(setImmediate); log.notice("hello"); });`),
  );
  const { stdout, code } = await runNode(["--test", "--test-reporter=tap", file], {
    env: { NODE_PATH: join(E2E, "node_modules") },
  });
  expect([code, stdout.match(/i hello/g).length, /# pass (\d+)/.exec(stdout)[1]]).toEqual([
    0,
    20,
    "20",
  ]);
});

test.each([
  [true, ["‼ emitlog", "× żółć"]],
  [false, []],
])("on Windows, where isTTY is %s, the stream gets %j", async (isTTY, expected) => {
  const { stdout, stderr } = await run(
    withLog(`Object.defineProperty(process, "platform", { value: "win32" });
    const got = [];
    Object.assign(process.stderr, { isTTY: ${isTTY}, _write: (chunk, _, done) => (got.push(String(chunk).slice(0, 9).trim()), done()) });
    logNode({ env: { LOG_LEVEL: "loud", NO_COLOR: "1" } }); log.error("żółć");
    console.log(JSON.stringify(got));`),
  );
  expect([JSON.parse(stdout), lines(stderr).length]).toEqual([expected, isTTY ? 0 : 2]);
});

test.each([false, true])("a renamed file is left within a second (buffer: %s)", async (buffer) => {
  const FILE = join(tempFolder(), "app.log");
  await run(
    withLog(`logNode({ destination: process.env.FILE, buffer: ${buffer} });
    log.error("before"); fs.renameSync(process.env.FILE, process.env.FILE + ".1");
    setTimeout(() => log.notice("after"), 1000);`),
    { env: { FILE } },
  );
  expect([`${FILE}.1`, FILE].map((path) => readFileSync(path, "utf8"))).toEqual([
    "× before\n",
    "i after\n",
  ]);
});

test("write permission for the log folder is enough", async () => {
  const folder = join(tempFolder(), "logs");
  mkdirSync(folder);
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const { stderr } = await run(
    withLog(`logNode({ destination: "${folder}/new/a.log" }); log.error("m");`),
    {
      flags: [
        permission,
        `--allow-fs-read=${ROOT}*`,
        `--allow-fs-write=${folder}/*`,
        "--no-warnings",
      ],
    },
  );
  expect([
    stderr,
    existsSync(join(folder, "new")) && readFileSync(join(folder, "new/a.log"), "utf8"),
  ]).toEqual(["", "× m\n"]);
});

describe("a worker thread", () => {
  const inWorker = (options, ending) =>
    `new worker_threads.Worker(${JSON.stringify(withLog(`logNode(${options}); console.error("first"); for (let n = 0; n < 1000; n++) log.notice("%d", n); ${ending}`))}, { eval: true, stderr: true })`;
  const counting =
    'let text = ""; worker.stderr.on("data", (chunk) => (text += chunk)).on("end", () => fs.writeSync(1, text)); worker.on("message", () => worker.terminate());';

  test.each([
    "",
    "process.exit();",
    'require("worker_threads").parentPort.postMessage(1); for (;;);',
  ])("whose stderr is captured gives its parent every line %s", async (ending) => {
    const { stdout, stderr } = await run(
      withLog(
        `require("worker_threads"); logNode(); const worker = ${inWorker("", ending)}; ${counting}`,
      ),
    );
    expect([lines(stdout).length, lines(stdout)[0], lines(stdout).at(-1), stderr]).toEqual([
      1001,
      "first",
      "i 999",
      "",
    ]);
  });

  test("with no writer in its parent, is captured if it is given the stream", async () => {
    const { stdout, stderr } = await run(
      `const worker = ${inWorker("{ destination: process.stderr }", "")}; ${counting}`,
    );
    expect([lines(stdout).length, stderr]).toEqual([1001, ""]);
  });

  test("writes to a descriptor itself", async () => {
    const { stdout, stderr } = await run(
      `const worker = ${inWorker("{ destination: 2 }", "")}; ${counting}`,
    );
    expect([stdout, lines(stderr).length]).toEqual(["first\n", 1000]);
  });
});

test.each([
  [["--color"], false, {}, true],
  [["--color=always"], false, { NO_COLOR: "1" }, true],
  [["--color=auto"], false, {}, false],
  [["--color=auto"], true, {}, true],
  [["--color=auto"], true, { NO_COLOR: "1" }, false],
  [["--color", "--color=auto"], false, {}, false],
  [["--color", "never"], true, {}, false],
  [["--color=never"], true, {}, false],
  [["--no-color"], true, {}, false],
  [["--color=red"], false, {}, false],
  [["--", "--color"], false, {}, false],
  [[], true, { NODE_DISABLE_COLORS: "1" }, false],
])("with %j, isTTY %s and %j, colour is %s", async (args, isTTY, env, expected) => {
  const source = withLog(
    `logNode({ destination: { isTTY: ${isTTY}, write: (line) => fs.writeSync(1, line) } }); log.error("m");`,
  );
  const { stdout } = await runCommand(process.execPath, ["-e", source, "app", ...args], {
    env: { TERM: "xterm", ...env },
  });
  expect([stdout.includes("m\n") || stdout.includes("m\x1b"), stdout.includes("\x1b")]).toEqual([
    true,
    expected,
  ]);
});
