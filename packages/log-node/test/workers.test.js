import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  jsonLines,
  lines,
  run,
  shell,
  tempFolder,
  withLog,
} from "../../../test-support/subprocess.js";

const LOGS = 'require("@emitlog/log").info("at %s", "sk_123", { pin: 1 });';
const worker = (source = LOGS) =>
  `new (require("node:worker_threads").Worker)(${JSON.stringify(`require("@emitlog/log-node/register"); ${source}`)}, { eval: true });`;

const OPTIONS = 'format: "json", level: "info", fields: { a: 1 }, redact: ["pin", /sk_\\d+/]';
const RECORD = { level: "info", msg: "at [redacted]", a: 1, pin: "[redacted]" };

test.each([
  ["a worker", worker()],
  ["a worker's worker", worker(worker())],
])("%s that loads /register takes the writer's settings", async (_, source) => {
  const { stdout, stderr } = await run(
    withLog(`logNode({ ${OPTIONS}, destination: process.stdout }); ${source}`),
  );
  expect([jsonLines(stdout), stderr]).toMatchObject([[RECORD], ""]);
});

test("it takes the outputs that can cross, and says what could not", async () => {
  const file = join(tempFolder(), "app.log");
  const { stderr } = await run(
    withLog(`logNode({ ${OPTIONS}, transform: (record) => record,
      fields: { a: 1, db: new (class { key = "hidden"; toJSON() { return "db" } })() },
      outputs: [() => {}, { destination: url.pathToFileURL(${JSON.stringify(file)}) }] }); ${worker()}`),
  );
  expect(jsonLines(readFileSync(file, "utf8"))).toMatchObject([RECORD]);
  expect(jsonLines(stderr)).toMatchObject([
    { msg: expect.stringContaining("without its parent's fields.db, transform, outputs[0],") },
  ]);
});

test("with no output that can cross, its lines go to stderr, masked", async () => {
  const { stderr } = await run(
    withLog(`logNode({ ${OPTIONS}, outputs: [() => {}] }); ${worker()}`),
  );
  expect(jsonLines(stderr)).toMatchObject([{ ns: "emitlog" }, RECORD]);
});

test.each([
  ['logNode().configure({ level: "info" })', ["i at sk_123 { pin: 1 }"]],
  ['logNode({ level: "info" }).close()', []],
])("it follows %s", async (source, expected) => {
  expect(lines((await run(withLog(`${source}; ${worker()}`))).stderr)).toEqual(expected);
});

test.each(["", 'logNode({ format: "json" });'])(
  "a worker's lines all reach a slow pipe, though its parent exits at once: %s",
  async (start) => {
    const logs = `for (let n = 0; n < 20000; n++) require("@emitlog/log").notice("line %d", n);
      require("worker_threads").parentPort.postMessage("done");`;
    const { stdout } = await shell(
      "program 2>&1 | { sleep 0.3; cat; }",
      `${start} ${worker(logs).slice(0, -1)}.on("message", () => process.exit(0));`,
    );
    expect(lines(stdout)).toHaveLength(20_000);
  },
);

test("a worker takes them too if its module is imported later", async () => {
  const start = worker().replace('require("node:worker_threads")', "threads");
  const { stderr } = await run(
    withLog(
      `logNode({ ${OPTIONS} }); setTimeout(() => import("node:worker_threads").then((threads) => { ${start} }))`,
    ),
  );
  expect(jsonLines(stderr)).toMatchObject([RECORD]);
});

test("the worker of a captured worker is captured too", async () => {
  const outer = worker(worker()).replace(/true \}\);$/, "true, stderr: true })");
  const { stdout, stderr } = await run(
    withLog(`logNode({ level: "info" }); ${outer}.stderr.pipe(process.stdout)`),
  );
  expect([stdout, stderr]).toEqual(["i at sk_123 { pin: 1 }\n", ""]);
});
