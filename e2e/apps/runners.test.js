import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { E2E, ROOT, runNode, tempFolder } from "../../test-support/subprocess.js";

// One file for all three runners. It has a writer, so that a line which got through would show.
const SUITE = `
  const assert = require("node:assert");
  const load = (name) => require(require.resolve(name, { paths: [${JSON.stringify(E2E)}] }));
  const test = globalThis.test ?? require("node:test").test;
  const log = load("@emitlog/log"), { capture } = load("@emitlog/log/testing");
  const messages = ({ records }) => records.map(({ message }) => message).join();

  test("capture works with no writer", () => {
    const logs = capture(), error = new Error("e");
    log.get("lib").with({ a: 1 }).debug("%o", { b: 2 }, error);
    logs.restore();
    const [{ level, namespace, message, fields, error: captured }] = logs.records;
    assert.equal(JSON.stringify([level, namespace, message, fields]), '["debug","lib","{ b: 2 }",{"a":1}]');
    assert.equal(captured, error);
  });

  test("captures nest, and keep the writer quiet", async () => {
    const writer = load("@emitlog/log-node")({ buffer: true });
    const outer = capture();
    log.error("HIDDEN1");
    const inner = capture();
    if (log.debug.isEnabled) log.debug("HIDDEN2");
    inner.restore();
    log.error("HIDDEN3");
    outer[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();
    const { restore } = log.disable({ allLevels: true });
    log.get("lib").error("HIDDEN4");
    restore();
    log.notice("SHOWN");
    assert.equal(messages(outer) + " " + messages(inner), "HIDDEN1,HIDDEN2,HIDDEN3 HIDDEN2");
    assert.equal(log.debug.isEnabled, false);
    await writer.flush();
  });`;

test.each([
  ["node:test", (folder) => ["--test", join(folder, "a.test.cjs")], /pass 2/],
  [
    "Jest",
    (folder) => [
      join(E2E, "node_modules/jest/bin/jest.js"),
      "--config",
      JSON.stringify({ rootDir: folder, transform: {} }),
      "--detectOpenHandles",
    ],
    /2 passed/,
  ],
  [
    "Vitest",
    (folder) => [
      join(ROOT, "node_modules/vitest/vitest.mjs"),
      "run",
      "--globals",
      "--root",
      folder,
    ],
    /2 passed/,
  ],
])("capture and disable work under %s", async (_, args, passed) => {
  const folder = tempFolder();
  writeFileSync(join(folder, "a.test.cjs"), SUITE);
  const { stdout, stderr, code } = await runNode(args(folder), {
    cwd: folder,
    env: { NO_COLOR: "1" },
  });
  const output = stdout + stderr;
  expect(code, output).toBe(0);
  expect(output).toMatch(passed);
  expect(output).toContain("i SHOWN");
  expect(output).not.toMatch(/HIDDEN|open handle/);
});
