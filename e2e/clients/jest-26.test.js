// Jest 26 ignores `exports`, and does not know the prefix `node:`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runNode } from "../../test-support/subprocess.js";
import { APPS } from "./helpers.js";

const NAMES = [
  "emitlog",
  ...readdirSync(join(APPS, "node_modules/@emitlog")).map((name) => `@emitlog/${name}`),
];
const ENTRIES = NAMES.flatMap((name) => {
  const manifest = readFileSync(join(APPS, "node_modules", name, "package.json"), "utf8");
  return Object.keys(JSON.parse(manifest).exports).map((entry) => name + entry.slice(1));
});

const SOURCE = `
  const entries = ${JSON.stringify(ENTRIES)};
  test.each(entries)("%s resolves", (entry) => void require.resolve(entry));
  // These start a writer, or need OpenTelemetry.
  test.each(entries.filter((entry) => !/register|otel/.test(entry)))("%s loads", (entry) => void require(entry));
  test.each([["@emitlog/log", "@emitlog/log-node"], ["emitlog", "emitlog/node"]])("%s logs", (core, node) => {
    const lines = [];
    const writer = require(node)({ format: "json", redact: ["pin"], history: 1, destination: { write: (line) => lines.push(JSON.parse(line)) } });
    require(node + "/context").withContext({ id: 1 }, () => require(core).error("m", { pin: 1 }));
    expect(lines).toMatchObject([{ msg: "m", id: 1, pin: "[redacted]" }]);
    return writer.close();
  });
  test("a request and a timing reach a file", async () => {
    const writer = require("emitlog/node")({ format: "json", destination: "app.log", rotate: { size: "1M" } });
    const logger = require("emitlog").notice, Emitter = require("events");
    require("emitlog/timing").timed(logger, function é() {})();
    require("emitlog/node/http").requestLogger(logger)(Object.assign(new Emitter(), { method: "GET", url: "/", headers: {} }), Object.assign(new Emitter(), { closed: true }));
    await writer.close();
    expect(require("fs").readFileSync("app.log", "utf8")).toMatch(/é finished.*\\n.*requestId/);
  });`;

test.each(["node", "jsdom"])("every entry works in its %s environment", async (environment) => {
  const cwd = join(APPS, `jest-${environment}`);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  writeFileSync(join(cwd, "entries.test.js"), SOURCE);
  const { stderr, code } = await runNode(
    [join(APPS, "node_modules/jest/bin/jest.js"), "--env", environment],
    { cwd },
  );
  expect(code, stderr).toBe(0);
  expect(Number(/Tests: +(\d+) passed/.exec(stderr)[1])).toBeGreaterThan(ENTRIES.length);
});
