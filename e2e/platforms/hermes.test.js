// The browser writer on React Native's engine, compiled with React Native's Babel preset.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { lines, runCommand } from "../../test-support/subprocess.js";
import { bundle } from "../browser/chromium.js";
import { installProject, outsideFolder } from "../packed/install.js";
import { findTool } from "./tools.js";

const folder = outsideFolder();
let hermes;

// These are the versions of React Native 0.70.
beforeAll(async () => {
  const dependencies = {
    "@babel/core": "7",
    "hermes-engine-cli": "0.12",
    "metro-react-native-babel-preset": "0.72",
  };
  await installProject(folder, { dependencies });
  const build = process.platform === "darwin" ? "osx-bin" : "linux64-bin";
  hermes = findTool(
    "Hermes",
    "It has no build for this system",
    join(folder, "node_modules/hermes-engine-cli", build, "hermes"),
  );
});

const IMPORTS = `import log from "@emitlog/log"; import logBrowser from "@emitlog/log-browser"; import logLite from "@emitlog/log-browser/lite";
  import createDebug from "@emitlog/log-debug"; import { batch } from "@emitlog/log/batch"; import { cardNumbers, commonSecrets, emails } from "@emitlog/log/redact";
  import { capture } from "@emitlog/log/testing"; import { timed } from "@emitlog/log/timing"; import { lazy, verbose } from "@emitlog/log/values";`;

// Hermes has only `print`, and React Native builds its console on that.
const CONSOLE = `globalThis.console = {};
  ["error", "warn", "info", "debug", "log"].forEach(function (name) { console[name] = print; });`;

async function say(source) {
  const script = await bundle(`${IMPORTS}\n${source}`, {
    format: "iife",
    conditions: ["react-native"],
  });
  const { code } = createRequire(join(folder, "package.json"))("@babel/core").transformSync(
    script,
    {
      cwd: folder,
      filename: "app.js",
      sourceType: "script",
      compact: false,
      presets: [
        [
          "module:metro-react-native-babel-preset",
          { unstable_transformProfile: "hermes-stable", enableBabelRuntime: false, dev: false },
        ],
      ],
    },
  );
  writeFileSync(join(folder, "app.js"), CONSOLE + code);
  const {
    stdout,
    stderr,
    code: status,
  } = await runCommand(hermes, ["-w", "app.js"], { cwd: folder });
  expect([stderr, status]).toEqual(["", 0]);
  return lines(stdout);
}

test("levels, namespaces, placeholders and scoped fields", async () => {
  expect(
    await say(`logBrowser({ debug: "a" }); log.info("hidden");
      log.get("a").debug("%5.1f %s %j 5%%", 2, "é\\n", { b: 1 }); log.with({ id: 7 }).error("m", verbose([1, 2]), lazy(() => 3));
      const { restore } = log.disable({ allLevels: true }); log.error("hidden"); restore(); log.warn("back");`),
  ).toEqual(['● a   2.0 é\\n {"b":1} 5%', "✖ m [Array: 2 items] 3 id=7", "⚠ back"]);
});

test("JSON of every kind of value, masked", async () => {
  const [line] =
    await say(`logBrowser({ format: "json", redact: [...commonSecrets, "a.**.b", /id=\\d+/] });
    const loop = {}; loop.loop = loop;
    log.error("id=7 at /a?token=1", { loop, password: 1, a: { x: { b: 2 } }, map: new Map([[1, new Set([2])]]), at: new Date(0), bytes: new Uint8Array(2) },
      Object.assign(new TypeError("no"), { cause: new Error("amqp://u:p@mq") }));`);
  expect(JSON.parse(line)).toMatchObject({
    msg: "[redacted] at /a?token=[redacted]",
    loop: { loop: "[Circular]" },
    password: "[redacted]",
    a: { x: { b: "[redacted]" } },
    map: { 1: [2] },
    at: "1970-01-01T00:00:00.000Z",
    bytes: [0, 0],
    err: {
      name: "TypeError",
      stack: expect.stringContaining("app.js"),
      cause: { message: "amqp://u:[redacted]@mq" },
    },
  });
});

test("the rules for personal data", async () => {
  expect(
    await say(`logBrowser({ redact: [...commonSecrets, cardNumbers, emails] });
      log.error("%s paid with 4242 4242 4242 4242 for id-4242424242424242 { token: 12 }", "ada@shop.example");`),
  ).toEqual(["✖ [redacted] paid with [redacted] for id-4242424242424242 { token: '[redacted]' }"]);
});

test("history, the throttle, serializers and transform", async () => {
  expect(
    await say(`const writer = logBrowser({ history: 2, throttle: { limit: 1 }, serializers: { n: (n) => n + 1 }, transform: (record) => record });
      log.debug("before", { n: 1 }); log.error("failed"); log.error("failed"); writer.flush();`),
  ).toEqual(['● before {"n":2}', "✖ failed", '✖ Left out 1 record like "failed" {"suppressed":1}']);
});

test("settings that come late, and a batch", async () => {
  expect(
    await say(`logBrowser({ sources: [async () => ({ debug: "a" })], outputs: [batch({ interval: 1, flush: async (records) => print(records.map(({ message }) => message)) })] });
      log.get("a").debug("first"); log.debug("hidden"); log.error("second");`),
  ).toEqual(["first,second"]);
});

test("the debug API, timing, capture and the lite writer", async () => {
  expect(
    await say(`createDebug.enable("old"); createDebug("old")("alone");
      const { records, restore } = capture(); timed(log, function pay() {})(); restore(); print(records[0].message);
      logLite(); log.get("a").error("lite");`),
  ).toEqual(["old alone +0ms", "pay finished", "✖ a lite"]);
});
