import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { exampleFolder } from "../../test-support/examples.js";
import {
  collect,
  findOnPath,
  jsonLines,
  launch,
  lines,
  run,
  runCommand,
  runNode,
  tempFolder,
} from "../../test-support/subprocess.js";
import { countLost, startBackend } from "./otlp-backend.js";

const program = (options, rest = "") =>
  `const log = require("@emitlog/log"), logService = require("@emitlog/log-node/service");
  const writer = logService(${options}); ${rest}`;

const CALLS = `log.debug("hidden"); log.info("paid", { password: "hunter2", card: "4242" }); console.log("printed")`;

test("its lines are masked JSON on stdout, with the name, the console and the history", async () => {
  const options = '{ name: "shop", redact: ["card"], fields: { env: "prod" }, format: undefined }';
  const { stdout, stderr } = await run(program(options, `${CALLS}; log.error("failed")`));
  const common = { time: expect.any(String), service: "shop", env: "prod" };
  expect([jsonLines(stdout), stderr]).toEqual([
    [
      { ...common, level: "info", msg: "paid", password: "[redacted]", card: "[redacted]" },
      { ...common, level: "notice", ns: "console", msg: "printed" },
      { ...common, level: "debug", msg: "hidden" },
      { ...common, level: "error", msg: "failed" },
    ],
    "",
  ]);
});

test.each([
  ["", {}, undefined],
  ["", { npm_package_name: "app" }, "app"],
  ["", { npm_package_name: "app", K_SERVICE: "run" }, "run"],
  [
    "",
    { K_SERVICE: "run", OTEL_RESOURCE_ATTRIBUTES: "a=b, service.name=my%20shop,c=d" },
    "my shop",
  ],
  ["", { OTEL_SERVICE_NAME: '"otel"\r', OTEL_RESOURCE_ATTRIBUTES: "service.name=a" }, "otel"],
  ['{ name: "own" }', { OTEL_SERVICE_NAME: "otel" }, "own"],
  ['{ fields: { service: "field" } }', { OTEL_SERVICE_NAME: "otel" }, "field"],
  ['{ env: { DD_SERVICE: "given" } }', { OTEL_SERVICE_NAME: "otel" }, "given"],
])("with the options %j and the variables %j, the name is %j", async (options, env, name) => {
  const { stdout } = await run(program(options, 'log.info("m")'), { env });
  expect(JSON.parse(stdout).service).toBe(name);
});

test.each([
  ["", { LOG_LEVEL: "notice" }, { stdout: /^{.*"printed"}\n$/ }],
  ["", { LOG_FORMAT: "logfmt" }, { stdout: /^time=.* msg="paid"/ }],
  ["", { LOG_DESTINATION: "stderr" }, { stdout: /^$/, stderr: /^{.*"paid"/ }],
  ["", { LOG_COLLECT: "0" }, { stdout: /^{.*"paid".*\nprinted\n$/ }],
  ["", { NODE_ENV: "test" }, { stdout: /^{.*"paid".*\nprinted\n$/ }],
  ["", { NODE_TEST_CONTEXT: "child" }, { stdout: /\nprinted\n$/ }],
  ["", { NODE_ENV: "test", LOG_COLLECT: "1" }, { stdout: /"msg":"printed"/ }],
  [
    '{ format: "json", collect: true }',
    { LOG_FORMAT: "text", LOG_COLLECT: "0" },
    { stdout: /"msg":"printed"/ },
  ],
  ["", { LOG_FORMAT: "xml" }, { stdout: /^{.*"paid"/, stderr: /^{.*Invalid LOG_FORMAT.*\n$/ }],
  [
    "",
    { LOG_COLLECT: "all of it" },
    { stdout: /"msg":"printed"/, stderr: /^{.*Invalid LOG_COLLECT.*\n$/ },
  ],
  ["{ histroy: 1 }", {}, { stderr: /Unknown option \\"histroy\\".*history/ }],
  ['{ nme: "shop" }', {}, { stderr: /Did you mean \\"name/ }],
  ["{ name: 7 }", {}, { stderr: /TypeError: Invalid name option 7/ }],
  ['{ redact: "card" }', {}, { stderr: /TypeError: Invalid redact option/ }],
  ['"shop"', {}, { stderr: /TypeError: logService takes options/ }],
])("the options %j and the variables %j", async (options, env, expected) => {
  const { stdout = /^/, stderr = /^$/ } = expected;
  expect(await run(program(options, CALLS), { env })).toMatchObject({
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});

test.skipIf(process.platform !== "linux" || !findOnPath("script"))(
  "a terminal gets pretty lines, and a file beside it gets JSON",
  async () => {
    const FILE = join(tempFolder(), "app.log");
    async function onTerminal(options, env) {
      const variables = {
        NODE: process.execPath,
        SOURCE: program(options, 'log.info("paid")'),
        FILE,
        NO_COLOR: "1",
        ...env,
      };
      const args = ["-qec", '"$NODE" -e "$SOURCE"', "/dev/null"];
      return (
        await runCommand("script", args, { env: variables, stdio: ["ignore", "pipe", "pipe"] })
      ).stdout;
    }
    const both = '{ name: "shop", outputs: [{}, { destination: process.env.FILE }] }';
    expect(await onTerminal(both)).toMatch(/^[\d:.]{12} INFO +paid\r\n$/);
    expect(await onTerminal('{ name: "shop" }', { LOG_DESTINATION: FILE })).toBe("");
    expect(jsonLines(readFileSync(FILE, "utf8"))).toMatchObject(
      Array(2).fill({ service: "shop", msg: "paid" }),
    );
  },
);

test("it can be imported, preloaded and started again, and a worker gets its settings", async () => {
  const file = join(exampleFolder("service"), "app.mjs");
  writeFileSync(
    file,
    `import log from "emitlog"; import logService from "emitlog/node/service"; import { isMainThread, Worker } from "node:worker_threads";
    log.info("first", { card: "4242" });
    if (isMainThread) {
      for (let round = 0; round < 20; round++) logService({ name: "again", redact: ["card"] });
      log.info("%d %d", process.listenerCount("SIGTERM"), process.listenerCount("SIGINT"));
      new Worker(new URL(import.meta.url));
    }`,
  );
  const { stdout, stderr } = await runNode(
    ["--import", "@emitlog/log-node/service/register", file],
    { env: { OTEL_SERVICE_NAME: "shop" } },
  );
  expect([jsonLines(stdout), stderr]).toMatchObject([
    [
      { service: "shop", card: "4242" },
      { service: "again", msg: "1 1" },
      { service: "again", card: "[redacted]" },
    ],
    "",
  ]);
});

const variablesFor = ({ url }) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: url,
  OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  OTEL_BLRP_SCHEDULE_DELAY: "60000",
});

test.each([
  ["an endpoint", (url) => ({ OTEL_EXPORTER_OTLP_ENDPOINT: url }), true],
  ["an endpoint for logs", (url) => ({ OTEL_EXPORTER_OTLP_LOGS_ENDPOINT: url }), true],
  ["an empty variable", () => ({ OTEL_EXPORTER_OTLP_ENDPOINT: " " }), false],
  ["an endpoint for traces", (url) => ({ OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: url }), false],
  [
    "logs turned off",
    (url) => ({ OTEL_EXPORTER_OTLP_ENDPOINT: url, OTEL_LOGS_EXPORTER: "none" }),
    false,
  ],
])("with %s, the exporter is loaded and sends: %3$s", async (_, envFor, isOn) => {
  const backend = await startBackend();
  // Nothing is logged unless the exporter belongs here, so that none can reach its default address.
  const rest = `const files = Object.keys(require.cache); if (${isOn}) log.info("m");
    process.stderr.write(String(files.some((file) => /otlp\\.cjs$/.test(file))))`;
  const env = { ...envFor(backend.url), OTEL_EXPORTER_OTLP_PROTOCOL: "http/json" };
  const { stdout, stderr } = await run(program('{ name: "shop" }', rest), { env });
  expect([stderr, lines(stdout).length, backend.accepted.length]).toEqual([
    `${isOn}`,
    +isOn,
    +isOn,
  ]);
});

describe.skipIf(process.platform === "win32")("a signal", () => {
  /** Starts a service that holds three records for its backend, and waits until it has run `rest`. */
  async function start(rest = "", { answer, options = "", before = "" } = {}) {
    const backend = await startBackend(answer);
    const source = `${before}; ${program(options, rest)}; for (const n of [1, 2, 3]) log.info("%d", n);
      globalThis.alive = setInterval(() => {}, 1000); process.send("ready"); process.disconnect();`;
    const child = launch(process.execPath, ["-e", source], {
      env: variablesFor(backend),
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    onTestFinished(() => child.kill("SIGKILL"));
    await once(child, "message");
    const ended = () => {
      const texts = [child.stdout, child.stderr].map(async (stream) =>
        (await stream.toArray()).join(""),
      );
      return Promise.all([once(child, "exit"), ...texts]).then(
        ([[code, signal], stdout, stderr]) => ({ code, signal, stdout, stderr }),
      );
    };
    return { child, backend, stop: (signal = "SIGTERM") => (child.kill(signal), ended()) };
  }

  test.each(["SIGTERM", "SIGINT"])(
    "%s delivers the records, and then ends the process",
    async (signal) => {
      const rest = 'process.on("exit", () => process.stderr.write("no signal emits this"))';
      const { child, backend, stop } = await start(rest, { answer: () => sleep(300) });
      const ending = stop(signal);
      await expect.poll(() => backend.requests, { interval: 5 }).toHaveLength(1);
      child.kill(signal);
      expect(await ending).toMatchObject({ code: null, signal, stderr: "" });
      expect(backend.accepted).toHaveLength(3);
    },
  );

  test("a backend that hangs does not keep the process, and the loss is counted", async () => {
    const { signal, stderr } = await (await start("", { answer: () => true })).stop();
    expect([signal, countLost(stderr)]).toEqual(["SIGTERM", 3]);
  });

  test("the lines that wait for a slow reader are delivered", async () => {
    const flood = 'for (let n = 0; n < 5000; n++) log.info("x".repeat(200))';
    const { signal, stdout } = await (await start(flood, { options: "{ outputs: [{}] }" })).stop();
    expect([signal, jsonLines(stdout).length]).toEqual(["SIGTERM", 5003]);
  });

  test("the error of a request that is still open is delivered", async () => {
    const rest = `require("@emitlog/log-adapters/fetch").requestLogger()(new Request("http://shop.example"), () =>
      new Promise(() => require("@emitlog/log-node/context").setRequestError(new Error("open"))))`;
    const { backend, stop } = await start(rest);
    expect(await stop()).toMatchObject({ signal: "SIGTERM", stderr: "" });
    expect(backend.accepted.map(({ severityNumber }) => severityNumber)).toEqual([9, 9, 9, 17]);
  });

  const HANDLER = '() => setTimeout(() => (log.info("closed"), process.exit(7)), 300)';
  test.each([
    ["on", { rest: `process.on("SIGTERM", ${HANDLER})` }],
    ["once", { rest: `process.once("SIGTERM", ${HANDLER})` }],
    ["once, before the start", { before: `process.once("SIGTERM", ${HANDLER})` }],
    ["prependOnceListener", { rest: `process.prependOnceListener("SIGTERM", ${HANDLER})` }],
  ])("the program's handler decides, if it was added with %s", async (_, { rest, before }) => {
    const { backend, stop } = await start(rest, { before });
    expect(await stop()).toMatchObject({ code: 7, signal: null, stderr: "" });
    expect(backend.accepted).toHaveLength(4);
  });

  test("a handler that ignores it keeps the process, whose records are sent", async () => {
    const { child, backend } = await start('process.on("SIGTERM", () => {})');
    child.kill();
    await expect.poll(() => backend.accepted).toHaveLength(3);
    await sleep(200);
    expect(child.signalCode).toBeNull();
  });

  test.each([
    ["signal-exit", 'require("signal-exit").onExit(() => void log.info("cleaning"))'],
    [
      "a handler",
      'process.once("SIGTERM", () => setTimeout(() => (log.info("cleaning"), process.kill(process.pid)), 50))',
    ],
  ])("%s can raise it again", async (_, rest) => {
    const { backend, stop } = await start(rest);
    expect(await stop()).toMatchObject({ signal: "SIGTERM", stderr: "" });
    expect(backend.accepted).toHaveLength(4);
  });

  test.each(["", 'process.once("beforeExit", () => {});'])(
    "one that comes during the last synchronous work still ends the process %s",
    async (listen) => {
      const rest = `${listen} setTimeout(() => process.kill(process.pid), 20)`;
      expect((await run(program("", rest))).signal).toBe("SIGTERM");
    },
  );

  test("waiting for one calls no beforeExit listener twice", async () => {
    const rest = 'process.on("beforeExit", () => require("fs").writeSync(1, "idle\\n"))';
    expect((await run(program("", rest))).stdout).toBe("idle\n");
  });

  test("close() leaves no listener", async () => {
    const count =
      '["SIGTERM", "SIGINT", "removeListener"].map((name) => process.listenerCount(name)).join()';
    const source = `process.stdout; const before = ${count}; ${program("", `writer.close(); console.log(before === ${count})`)}`;
    expect((await collect(launch(process.execPath, ["-e", source]))).stdout).toBe("true\n");
  });
});
