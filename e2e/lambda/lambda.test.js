import { createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { jsonLines, lines, ROOT, run, tempFolder } from "../../test-support/subprocess.js";
import { invoke } from "./runtime.js";

const JSON_MODE = { AWS_LAMBDA_LOG_FORMAT: "JSON" };
const ALL = ["debug", "info", "notice", "warning", "error"];

/** The records of our own, without those that the runtime adds. */
const ours = ({ lines }) => lines.map((line) => JSON.parse(line)).filter(({ ns }) => ns);

describe.each([3, 4])("under runtime client %i", (client) => {
  describe.each(["commonjs.plain", "esm.plain"])("%s", (handler) => {
    test("JSON records have Lambda's levels and the invocation's ids", async () => {
      const env = { ...JSON_MODE, AWS_LAMBDA_LOG_LEVEL: "DEBUG" };
      const output = await invoke({
        client,
        handler,
        env,
        events: [{ name: "a", levels: ALL }, { name: "b" }],
      });
      const record = (level, more, n = 0) => ({
        timestamp: expect.stringMatching(/^\d{4}-.*T.*Z$/),
        level,
        ns: "lib",
        message: "ab"[n],
        requestId: `id-${n}`,
        xrayTraceId: `1-trace-${n}`,
        ...more,
      });
      expect(ours(output)).toEqual([
        record("DEBUG"),
        record("INFO"),
        record("INFO", { syslogLevel: "notice" }),
        record("WARN"),
        record("ERROR", { err: expect.objectContaining({ message: "boom" }) }),
        record("INFO", { syslogLevel: "notice" }, 1),
      ]);
      expect(output.results).toEqual([{ response: '"a"' }, { response: '"b"' }]);
    });

    test("a text line, stack and all, is one event with the request id", async () => {
      const env = { LOG_LEVEL: "debug", FORCE_COLOR: "1", LOG_TIME: "abs" };
      const output = await invoke({ client, handler, env, events: [{ name: "a", levels: ALL }] });
      expect(output.lines.map((line) => line.split("\t").slice(1))).toEqual([
        ["id-0", "DEBUG", "● lib a"],
        ["id-0", "INFO", "ℹ lib a"],
        ["id-0", "INFO", "ℹ lib a"],
        ["id-0", "WARN", "⚠ lib a"],
        ["id-0", "ERROR", expect.stringMatching(/^✖ lib a Error: boom\r {4}at /)],
      ]);
    });
  });

  test.each([JSON_MODE, {}])("20,000 lines are out before the freeze, with %j", async (env) => {
    const output = await invoke({
      client,
      handler: "esm.plain",
      env,
      events: [{ name: "a", count: 20_000 }],
      readsLate: true,
    });
    expect(output.lines).toHaveLength(20_000);
  });

  test.each([
    ["INFO", "WARN"],
    ["ERROR", "ERROR"],
  ])("asking for more than the level %s keeps gives one %s", async (kept, level) => {
    const env = { ...JSON_MODE, AWS_LAMBDA_LOG_LEVEL: kept, LOG_LEVEL: "debug" };
    const output = await invoke({
      client,
      handler: "wrapped.sampled",
      env,
      events: [{ name: "a" }],
    });
    expect(ours(output).filter(({ ns }) => ns === "emitlog")).toMatchObject([
      { level, message: expect.stringContaining(`AWS_LAMBDA_LOG_LEVEL is ${kept}`) },
    ]);
  });

  test("a long record is cut to 250,000 bytes", async () => {
    const output = await invoke({
      client,
      handler: "esm.plain",
      env: JSON_MODE,
      events: [{ name: "a", size: 200_000, levels: ["error"] }],
    });
    expect(Buffer.byteLength(output.lines[0])).toBeLessThan(250_000);
    expect(ours(output)).toMatchObject([
      {
        message: expect.stringMatching(/é\[Truncated]$/),
        err: { message: "boom" },
        requestId: "id-0",
      },
    ]);
  });

  test("history stays within its invocation, with no wrapper", async () => {
    const events = [
      { name: "a", levels: ["debug"] },
      { name: "b", levels: ["debug", "error"] },
    ];
    const output = await invoke({
      client,
      handler: "commonjs.plain",
      env: { ...JSON_MODE, HISTORY: "5" },
      events,
    });
    expect(ours(output).map(({ level, message }) => level + message)).toEqual(["DEBUGb", "ERRORb"]);
  });

  test("withLogging keeps fields and history to their invocation, and logs and rethrows a failure", async () => {
    const events = [
      { name: "a", user: "ada", levels: ["debug", "notice"] },
      { name: "b", levels: ["debug"], fails: true },
    ];
    const output = await invoke({ client, handler: "wrapped.handler", env: JSON_MODE, events });
    expect(
      ours(output).map(({ message, user, coldStart, functionName, err }) => [
        message,
        user,
        coldStart,
        functionName,
        err?.message,
      ]),
    ).toEqual([
      ["a", "ada", true, "shop", undefined],
      ["b", undefined, false, "shop", undefined],
      ["Invocation failed", undefined, false, "shop", "failed"],
    ]);
    expect(output.results).toEqual([
      { response: '"a"' },
      { error: expect.stringContaining('"errorMessage":"failed"') },
    ]);
  });

  test("withLogging flushes the outputs, but not past the deadline", async () => {
    const call = (FLUSH_MS) =>
      invoke({
        client,
        handler: "wrapped.handler",
        env: { FLUSH_MS },
        events: [{ name: "a", timeout: 3000 }],
      });
    expect((await call("300")).lines.at(-1)).toContain("flushed id-0");
    const { results, lines } = await call("1000000");
    expect([results, lines.at(-1)]).toEqual([
      [{ response: '"a"' }],
      expect.stringContaining("had not flushed"),
    ]);
  });

  test("a sampled invocation shows its debug lines", async () => {
    const output = await invoke({
      client,
      handler: "wrapped.sampled",
      env: JSON_MODE,
      events: [{ name: "a", levels: ["debug"] }],
    });
    expect(ours(output)).toMatchObject([{ level: "DEBUG" }]);
  });

  test("a streaming handler stays one", async () => {
    const output = await invoke({
      client,
      handler: "wrapped.streaming",
      env: JSON_MODE,
      events: [{ name: "a" }],
    });
    expect([output.results, ours(output)]).toMatchObject([
      [{ response: "a" }],
      [{ functionName: "shop" }],
    ]);
  });

  test("the example runs", async () => {
    const output = await invoke({
      client,
      handler: "handler.handler",
      cwd: join(ROOT, "examples/lambda"),
      env: JSON_MODE,
      events: [{ orderId: 7, card: "4242" }],
    });
    expect(ours(output)).toMatchObject([
      { message: "order accepted", orderId: 7, card: "[redacted]", requestId: "id-0" },
    ]);
  });
});

test("client 3: a callback handler, and a tenant", async () => {
  const events = [
    { name: "a", user: "ada", tenant: "t1" },
    { name: "b", fails: true },
  ];
  const output = await invoke({ client: 3, handler: "commonjs.callback", env: JSON_MODE, events });
  expect(ours(output).map(({ user, tenantId }) => [user, tenantId])).toEqual([
    ["ada", "t1"],
    [undefined, undefined],
    [undefined, undefined],
  ]);
  expect(output.results).toEqual([
    { response: '"a"' },
    { error: expect.stringContaining("failed") },
  ]);
});

test.each(["wrapped.handler", "commonjs.plain"])(
  "client 4: overlapping invocations of %s in worker threads stay apart",
  async (handler) => {
    const events = Array.from({ length: 8 }, (_, n) => ({
      name: `id-${n}`,
      user: `id-${n}`,
      wait: 300,
      levels: ["notice", "debug", n % 2 ? "error" : "notice"],
    }));
    const env = {
      ...JSON_MODE,
      AWS_LAMBDA_MAX_CONCURRENCY: "8",
      AWS_LAMBDA_NODEJS_WORKER_COUNT: "2",
      HISTORY: "5",
    };
    const records = ours(await invoke({ client: 4, handler, env, events }));
    expect(
      records.filter(
        ({ message, requestId, user = message }) => message === requestId && user === requestId,
      ),
    ).toHaveLength(20);
    expect(
      records
        .filter(({ level }) => level === "DEBUG")
        .map(({ message }) => message)
        .sort(),
    ).toEqual(["id-1", "id-3", "id-5", "id-7"]);
    // Several had begun before the first one ended.
    expect(new Set(records.slice(0, 3).map(({ requestId }) => requestId)).size).toBeGreaterThan(1);
  },
);

describe("outside Lambda", () => {
  const program = `require("@emitlog/log-aws-lambda")();
    const log = require("@emitlog/log"), { withLogging } = require("@emitlog/log-aws-lambda/handler");
    withLogging(() => { log.notice("50%% done", { requestId: 1 }); log.debug("hidden"); })();`;

  test("text goes to the console", async () => {
    expect(await run(program)).toMatchObject({
      stdout: "ℹ 50% done { requestId: 1 } coldStart=true\n",
      stderr: "",
      code: 0,
    });
  });

  test("JSON has no ids", async () => {
    const [record] = jsonLines((await run(program, { env: JSON_MODE })).stdout);
    expect(Object.keys(record)).toEqual([
      "timestamp",
      "level",
      "syslogLevel",
      "message",
      "coldStart",
      "_requestId",
    ]);
  });

  test("a denied read of the environment loses no line", async () => {
    const { stdout, stderr } =
      await run(`const env = new Proxy({}, { get() { throw new Error("denied"); } });
      require("@emitlog/log-aws-lambda")({ env }); require("@emitlog/log").notice("m");`);
    expect([stdout, stderr]).toEqual(["ℹ m\n", ""]);
  });

  test("about the sampled fraction of invocations shows debug lines", async () => {
    const { stdout } =
      await run(`require("@emitlog/log-aws-lambda")(); let n = 0; Math.random = () => (n++ % 100) / 100;
      const handler = require("@emitlog/log-aws-lambda/handler").withLogging(async () => { await null; require("@emitlog/log").debug("m"); }, { sampleRate: 0.25 });
      for (let i = 0; i < 200; i++) handler();`);
    expect(lines(stdout)).toHaveLength(50);
  });
});

test.each([3, 4])(
  "under client %i, otlp delivers each invocation's records before its answer",
  async (client) => {
    const bodies = [];
    const url = await serve(
      async (request, response) => (bodies.push(await text(request)), response.end()),
    );
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: url, OTEL_BLRP_SCHEDULE_DELAY: "1000000" };
    await invoke({ client, handler: "otlp.handler", env, events: [{ name: "a" }, { name: "b" }] });
    expect(bodies).toEqual([expect.stringContaining("id-0"), expect.stringContaining("id-1")]);
  },
);

test("with overlapping invocations, long lines go whole to the runtime's socket", async () => {
  const [path, received] = [join(tempFolder(), "logs"), []];
  const server = createServer((socket) => received.push(text(socket))).listen(path);
  onTestFinished(() => server.close());
  const env = {
    ...JSON_MODE,
    AWS_LAMBDA_MAX_CONCURRENCY: "8",
    AWS_LAMBDA_NODEJS_WORKER_COUNT: "4",
    _LAMBDA_TELEMETRY_LOG_FD_PROVIDER_SOCKET: path,
  };
  const { lines } = await invoke({
    client: 4,
    handler: "long-lines.handler",
    env,
    events: Array(8).fill({}),
  });
  const records = (await Promise.all(received)).flatMap(jsonLines);
  expect([records.filter(({ message }) => message === "m").length, lines]).toEqual([64, []]);
});
