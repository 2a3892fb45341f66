// Spies and stubs of the usual test tools, each under its real runner.
import { expect, test } from "vitest";
import { E2E } from "../../test-support/subprocess.js";
import { runSuite } from "./runners.js";

/** `spyOn(logger, name, isStub)` gives `{ calls, restore }`. */
const suiteFor = (spyOn) => `
  const assert = require("node:assert");
  const load = (name) => require(require.resolve(name, { paths: [${JSON.stringify(E2E)}] }));
  const test = globalThis.test ?? require("node:test").test;
  const log = load("@emitlog/log"), lines = [], spyOn = ${spyOn};
  load("@emitlog/log-node")({ level: "debug", destination: { write: (line) => lines.push(line.trim()) } });
  const written = () => lines.splice(0).join("|");

  test("spies see the calls, and leave the loggers as they were", () => {
    let count = 0;
    for (const isStub of [false, true]) for (const isRead of [false, true]) {
      const name = "shop" + count++;
      for (const [logger, line] of [[log, "× m"], [log.get(name), "× " + name + " m"], [log.get("a").with({ id: 1 }), "× a m id=1"]]) {
        if (isRead) void logger.error;
        const spy = spyOn(logger, "error", isStub);
        logger.error("m");
        assert.equal(JSON.stringify(spy.calls()), '[["m"]]');
        assert.equal(written(), isStub ? "" : line);
        spy.restore();
        logger.error("m");
        assert.equal(written(), line);
        assert.equal(logger.error.level, "error");
      }
      assert.equal(log.get(name).error, log.error.get(name));
      assert.equal(log.get(name).isLevelInitialized("debug"), false);
    }
  });

  test("a stub takes no other logger's lines", () => {
    const shop = log.get("shop"), spy = spyOn(shop, "error", true);
    shop.with({ id: 1 }).error("scoped");
    shop.get("db").error("below");
    load("@emitlog/log-adapters/pino").asPino(shop).error("pino");
    load("@emitlog/log-adapters/nest").asNest(shop).error("nest", "Cart");
    const { restore } = shop.disable({ allLevels: true });
    shop.with({}).error("hidden");
    restore();
    spy.restore();
    assert.equal(written(), "× shop scoped id=1|× shop:db below|× shop pino|× shop:cart nest");
  });`;

const mockOf = (tool) => `(logger, name, isStub) => {
  const spy = ${tool}.spyOn(logger, name);
  if (isStub) spy.mockImplementation(() => {});
  return { calls: () => spy.mock.calls, restore: () => spy.mockRestore() };
}`;

// The testing page gives this line for the tools that take only plain properties.
const PIN = "Object.assign(logger, { [name]: logger[name] });";

test.each([
  ["Vitest", "Vitest", mockOf("vi")],
  ["Jest", "Jest", mockOf("jest")],
  [
    "node:test",
    "node:test",
    `(logger, name, isStub) => { ${PIN}
      const { mock } = require("node:test").mock.method(logger, name, isStub ? () => {} : undefined);
      return { calls: () => mock.calls.map((call) => call.arguments), restore: () => mock.restore() };
    }`,
  ],
  [
    "Sinon",
    "node:test",
    `(logger, name, isStub) => { ${PIN}
      const spy = load("sinon")[isStub ? "stub" : "spy"](logger, name);
      return { calls: () => spy.args, restore: () => spy.restore() };
    }`,
  ],
])("%s can spy on a logger", async (_, runner, spyOn) => {
  expect(await runSuite(runner, suiteFor(spyOn))).toMatch(/pass 2|2 passed/);
});
