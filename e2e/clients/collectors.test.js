// Our formats against their readers, and against their own makers' writers.
import log from "@emitlog/log";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { memory, start } from "../../packages/log-node/test/start.js";
import { emitlog, lines as linesOf } from "../../test-support/subprocess.js";
import { APPS } from "./helpers.js";

const require = createRequire(join(APPS, "package.json"));
const pino = require("pino");

class Declined extends Error {}
const TRACE = { trace_id: "ab".repeat(16), span_id: "cd".repeat(8), trace_flags: "01" };

/** Our level, pino's, the message and the fields. */
const CALLS = [
  ["debug", "debug", "plain", {}],
  ["info", "info", "with fields", { n: 1, user: { name: "Ada", tags: ["a"] } }],
  ["warning", "warn", "two\nlines", { é: null }],
  ["error", "error", "failed", { err: Object.assign(new TypeError("bad"), { code: "E_BAD" }) }],
  ["error", "error", "a subclass", { err: new Declined("no") }],
];

/** The lines of the same calls in our `format`, and on pino with `options`. */
function logOnBoth(format, options, calls = CALLS) {
  const ours = start({ format, level: "debug" });
  const theirs = memory();
  const logger = pino({ name: "shop", level: "debug", ...options }, theirs);
  for (const [level, pinoLevel, message, fields] of calls) {
    log.get("shop")[level](message, fields);
    logger[pinoLevel](fields, message);
  }
  return [ours.lines, theirs.lines];
}

test("pino-pretty shows our pino lines as it shows pino's", () => {
  const prettify = require("pino-pretty").prettyFactory({ colorize: true, translateTime: "yyyy" });
  const [ours, theirs] = logOnBoth("pino", {}, [...CALLS, ["notice", "info", "a notice", {}]]);
  expect(prettify(ours[2])).toMatch(/WARN.*shop\/\d+/);
  expect(ours.map(prettify)).toEqual(theirs.map(prettify));
});

test("our ecs lines agree with Elastic's", () => {
  const { ecsFormat } = require("@elastic/ecs-pino-format");
  const comparable = (line) => {
    const record = JSON.parse(line);
    delete record["process.pid"];
    delete record["host.hostname"];
    // A field of the schema that Elastic's writer leaves out.
    delete record.error?.code;
    return { ...record, "@timestamp": record["@timestamp"].replace(/\d/g, "0") };
  };
  const [ours, theirs] = logOnBoth("ecs", ecsFormat({ apmIntegration: false }));
  expect(JSON.parse(ours[3]).error.code).toBe("E_BAD");
  expect(ours.map(comparable)).toEqual(theirs.map(comparable));
});

test("our gcp lines agree with Google's, on the keys that both write", () => {
  const { lines } = start({ format: "gcp", env: { GOOGLE_CLOUD_PROJECT: "shop" } });
  const request = { method: "GET", path: "/a", status: 404, durationMs: 120 };
  log
    .get("http")
    .with(TRACE)
    .warning("m", { ...request, n: 1 });
  const ours = JSON.parse(lines[0]);

  // An entry alone, since a client would look for credentials and a metadata server.
  const { Entry } = require("@google-cloud/logging");
  const metadata = {
    timestamp: new Date(ours.timestamp.seconds * 1000 + ours.timestamp.nanos / 1e6),
    severity: "WARNING",
    labels: { logger: "http" },
    httpRequest: { requestMethod: "GET", requestUrl: "/a", status: 404, latency: "0.12s" },
  };
  const { context, trace, ROOT_CONTEXT } = require("@opentelemetry/api");
  const span = { traceId: TRACE.trace_id, spanId: TRACE.span_id, traceFlags: 1 };
  context.setGlobalContextManager({ active: () => trace.setSpanContext(ROOT_CONTEXT, span) });
  const theirs = new Entry(metadata, { message: "m", n: 1 }).toStructuredJSON("shop", false);
  // It takes the nanoseconds from a fraction of seconds.
  theirs.timestamp.nanos = Math.round(theirs.timestamp.nanos / 1e6) * 1e6;
  delete theirs["logging.googleapis.com/insertId"];
  expect(ours).toEqual(theirs);
});

test("the command reads what pino, its ECS format and bunyan write", async () => {
  const stream = memory();
  const err = Object.assign(new Declined("no"), { stack: "Error: no\n    at pay (a.js:1:1)" });
  const { ecsFormat } = require("@elastic/ecs-pino-format");
  const bunyan = require("bunyan");
  for (const options of [
    {},
    { timestamp: pino.stdTimeFunctions.isoTime },
    ecsFormat({ apmIntegration: false }),
  ])
    pino({ name: "shop", ...options }, stream).warn({ err, n: 1 }, "m");
  bunyan
    .createLogger({ name: "shop", stream, serializers: bunyan.stdSerializers })
    .warn({ err, n: 1 }, "m");
  const { stdout } = await emitlog([], stream.lines.join("\n"));
  expect(linesOf(stdout).map((line) => line.replace(/^\S+ \S+ /, ""))).toEqual(
    ["Declined", "Declined", "Declined", "Error"].flatMap((name) => [
      "WARNING shop m n=1",
      `    ${name}: no`,
      "      at pay (a.js:1:1)",
    ]),
  );
});
