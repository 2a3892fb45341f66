import { expect, test } from "vitest";
import { E2E } from "../../test-support/subprocess.js";
import { RUNNERS, runSuite } from "./runners.js";

const PRELUDE = `
  const assert = require("node:assert");
  const load = (name) => require(require.resolve(name, { paths: [${JSON.stringify(E2E)}] }));
  const test = globalThis.test ?? require("node:test").test;
  const log = load("@emitlog/log"), { capture } = load("@emitlog/log/testing");`;

// One file for all three runners. It has a writer, so that a line which got through would show.
const SUITE = `${PRELUDE}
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

test.each(Object.keys(RUNNERS))("capture and disable work under %s", async (runner) => {
  const output = await runSuite(runner, SUITE);
  expect(output).toMatch(/pass 2|2 passed/);
  expect(output).toContain("i SHOWN");
  expect(output).not.toMatch(/HIDDEN|open handle/);
});

test.each(Object.keys(RUNNERS))(
  "under %s, the docs' way keeps a writer quiet that starts on import",
  async (runner) => {
    const output = await runSuite(
      runner,
      `${PRELUDE}
    log.disable({ allLevels: true });
    load("@emitlog/log-node")({ level: "debug", history: 9 });
    log.get("app").error("HIDDEN");
    test("a capture still sees the lines", () => {
      const logs = capture();
      log.get("app").error("HIDDEN");
      logs.restore();
      log.get("app").error("HIDDEN");
      assert.equal(logs.records.length, 1);
    });`,
    );
    expect(output).toMatch(/pass 1|1 passed/);
    expect(output).not.toContain("HIDDEN");
  },
);
