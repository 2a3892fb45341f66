import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { serve } from "../../test-support/server.js";
import { jsonLines, run, withLog } from "../../test-support/subprocess.js";

const attributesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, value]));

test("records reach an OTLP receiver through the real SDK", async () => {
  const scopes = [];
  const url = await serve(async (request, response) => {
    scopes.push(
      ...JSON.parse(await text(request)).resourceLogs.flatMap(({ scopeLogs }) => scopeLogs),
    );
    response.writeHead(200, { "content-type": "application/json" }).end("{}");
  });
  const { stdout, stderr } = await run(
    withLog(`
    const { otel, traceFields } = require("@emitlog/log-node/otel");
    const { trace } = require("@opentelemetry/api"), { logs } = require("@opentelemetry/api-logs");
    const { BatchLogRecordProcessor, LoggerProvider } = require("@opentelemetry/sdk-logs");
    const { OTLPLogExporter } = require("@opentelemetry/exporter-logs-otlp-http");

    const writer = logNode({ level: "debug", redact: ["password"], transform: traceFields, outputs: [{ format: "json" }, otel()] });
    new (require("@opentelemetry/sdk-trace-node").NodeTracerProvider)().register();
    const exporter = new OTLPLogExporter({ url: "${url}/v1/logs" });
    logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] }));

    for (const level of ["debug", "info", "notice", "warning"]) log[level]("m");
    trace.getTracer("test").startActiveSpan("pay", async (span) => {
      await null;
      log.get("shop:pay").error("declined", { orderId: 7, user: { password: "p" } }, new TypeError("no funds"));
      console.log(JSON.stringify(span.spanContext()));
      await writer.close();
      process.exit();
    });`),
  );

  const { traceId, spanId } = JSON.parse(stdout);
  expect(scopes.map(({ scope }) => scope.name)).toEqual(["emitlog", "shop:pay"]);
  expect(
    scopes[0].logRecords.map(({ severityNumber, severityText }) => [severityNumber, severityText]),
  ).toEqual([
    [5, "debug"],
    [9, "info"],
    [10, "notice"],
    [13, "warning"],
  ]);
  const [record] = scopes[1].logRecords;
  expect(record).toMatchObject({
    severityNumber: 17,
    body: { stringValue: "declined" },
    traceId,
    spanId,
  });
  expect(attributesOf(record)).toMatchObject({
    orderId: { intValue: 7 },
    user: { kvlistValue: { values: [{ key: "password", value: { stringValue: "[redacted]" } }] } },
    "exception.type": { stringValue: "TypeError" },
    "exception.message": { stringValue: "no funds" },
    "exception.stacktrace": { stringValue: expect.stringContaining("\n    at ") },
  });

  const lines = jsonLines(stderr);
  expect([lines[0].trace_id, lines[4].trace_id, lines[4].span_id]).toEqual([
    undefined,
    traceId,
    spanId,
  ]);
  expect(record.timeUnixNano).toBe(`${Date.parse(lines[4].time)}000000`);
});

test("traceFields gives the same lines alone as inside another transform", async () => {
  const program = (transform) =>
    run(
      withLog(`
      const { traceFields } = require("@emitlog/log-node/otel"), { context, trace } = require("@opentelemetry/api");
      new (require("@opentelemetry/sdk-trace-node").NodeTracerProvider)().register();
      Date.now = () => 0;
      logNode({ format: "json", fields: { a: 1 }, history: 1, transform: ${transform} });
      const inSpan = (digit, task) => context.with(trace.setSpanContext(context.active(), { traceId: digit.repeat(32), spanId: digit.repeat(16), traceFlags: 1 }), task);
      inSpan("1", () => { for (let n = 0; n < 300; n++) log.notice("m", { n }); log.notice("m", { trace_id: "mine" }); log.debug("kept"); });
      inSpan("0", () => log.notice("invalid"));
      inSpan("2", () => log.error("m"));`),
    ).then(({ stderr }) => jsonLines(stderr));
  const [alone, wrapped] = await Promise.all([
    program("traceFields"),
    program("(record) => traceFields(record)"),
  ]);
  expect(alone).toEqual(wrapped);
  expect(alone.slice(-5).map(({ trace_id }) => trace_id?.[0])).toEqual([
    "1",
    "1",
    undefined,
    "1",
    "2",
  ]);
});

test("history keeps its span, an error its class and cause, and a natural exit exports", async () => {
  const { stdout, stderr } = await run(
    withLog(`const { otel, traceFields } = require("@emitlog/log-node/otel"), { trace } = require("@opentelemetry/api");
    const { BatchLogRecordProcessor, LoggerProvider } = require("@opentelemetry/sdk-logs");
    new (require("@opentelemetry/sdk-trace-node").NodeTracerProvider)().register();
    const exporter = { shutdown: async () => {}, forceFlush: async () => {}, export(records, done) {
      for (const { spanContext, attributes } of records) console.log(JSON.stringify({ spanId: spanContext?.spanId, ...attributes }));
      done({ code: 0 });
    } };
    const provider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] });
    logNode({ history: 5, caller: true, transform: traceFields, outputs: [otel({ provider })] });
    class CardDeclined extends Error { code = "E_FUNDS"; }
    log.debug("in none");
    trace.getTracer("t").startActiveSpan("a", () => log.debug("kept"));
    trace.getTracer("t").startActiveSpan("b", () => log.error("m", new CardDeclined("no", { cause: new RangeError("inner") })));`),
  );
  const [outside, kept, failed] = jsonLines(stdout);
  expect([stderr, outside.spanId, kept.spanId, failed.spanId]).toEqual([
    "",
    undefined,
    kept.span_id,
    failed.span_id,
  ]);
  expect(kept.spanId).not.toBe(failed.spanId);
  expect(failed).toMatchObject({
    trace_flags: "01",
    "code.file.path": "[eval]",
    "code.line.number": 14,
    "exception.type": "CardDeclined",
    "exception.code": "E_FUNDS",
    "exception.stacktrace": expect.stringContaining("\nCaused by: RangeError: inner\n"),
  });
});

test("the SDK's active span wins over a request's traceparent", async () => {
  const { stdout, stderr } = await run(
    withLog(`logNode({ format: "json", transform: require("@emitlog/log-node/otel").traceFields });
    new (require("@opentelemetry/sdk-trace-node").NodeTracerProvider)().register();
    const headers = { traceparent: "00-${"a".repeat(32)}-${"b".repeat(16)}-01" };
    require("@emitlog/log-adapters/fetch").requestLogger(log.notice)(new Request("http://shop.example", { headers }), () =>
      require("@opentelemetry/api").trace.getTracer("test").startActiveSpan("pay", (span) => {
        log.notice("in the span");
        console.log(span.spanContext().traceId);
        return new Response();
      }));`),
  );
  expect(jsonLines(stderr).map(({ trace_id }) => trace_id)).toEqual([
    stdout.trim(),
    "a".repeat(32),
  ]);
});
