// Calls as people write them for other loggers.
import log from "@emitlog/log";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { run, tempFolder } from "../../../test-support/subprocess.js";
import { start, startJson } from "./start.js";

const error = Object.assign(new TypeError("bad"), { ssn: "123-45" });
const data = { message: "bad", stack: error.stack };

describe.each([
  ["no feature", {}],
  ["a transform", { transform: (record) => ({ ...record, fields: { ...record.fields } }) }],
  ["a transform that clones", { transform: (record) => JSON.parse(JSON.stringify(record)) }],
  ["serializers", { serializers: { a: (a) => a } }],
])("with %s", (_, options) => {
  test.each([
    ["json", { error: data }, "err"],
    ["pino", { err: data }, "error"],
    ["gcp", { stack_trace: error.stack }, "error"],
    ["ecs", { error: { message: "bad", stack_trace: error.stack } }, "_error"],
    ["datadog", { error: { kind: "TypeError", stack: error.stack } }, "_error"],
  ])("the field error is the record's error in %s", (format, expected, absent) => {
    const { last } = startJson({ format, ...options });
    log.error("failed", { error, a: 1 });
    expect(last()).toMatchObject({ ...expected, a: 1 });
    expect(last()).not.toHaveProperty(absent);
  });

  test.each([
    ["json", { msg: "a" }, { msg: "a" }],
    ["json", { message: "a" }, { msg: "a", message: "a" }],
    ["json", { msg: "a", message: "b" }, { msg: "a", message: "b" }],
    ["json", { msg: 7 }, { msg: "", _msg: 7 }],
    ["datadog", { message: "%s" }, { message: "%s" }],
    ["datadog", { msg: "a" }, { message: "a" }],
  ])("in %s, a call with only %j has that message", (format, fields, expected) => {
    const { last } = startJson({ format, ...options });
    log.error(fields);
    expect({ ...last(), level: undefined, status: undefined, timestamp: undefined }).toEqual(
      expected,
    );
  });
});

test("logfmt keeps the error under its key, and an output has it in both places", () => {
  const records = [];
  const lines = [];
  start({
    outputs: [
      (record) => records.push(record),
      { format: "logfmt", destination: { write: (line) => lines.push(line) } },
    ],
  });
  log.error("failed", { error });
  expect(lines[0]).toMatch(/msg="failed" error\.name=TypeError /);
  expect(lines[0]).not.toContain(" err.");
  expect(records).toMatchObject([{ error: data, fields: { error: data } }]);
});

test("another error in the call comes first, and a message of the call's own too", () => {
  const { last } = startJson({ format: "pino" });
  log.error("own", { error, message: "field" }, new Error("first"));
  expect(last()).toMatchObject({
    msg: "own",
    message: "field",
    error: data,
    err: { message: "first" },
  });
});

test.each(["text", "json", "pretty", "pino", "gcp", "ecs", "datadog", "logfmt"])(
  "in %s, rules reach the error and the message under the keys that they came with",
  (format) => {
    const { lines } = start({ format, redact: ["error.ssn", "error.message", "msg"] });
    log.error({ error });
    log.error({ msg: "123-45" });
    expect(lines.join()).toContain("[redacted]");
    expect(lines.join()).not.toMatch(/123-45|bad/);
  },
);

test.each([
  [["%5d items in %s", null, "cart"], " null items in cart"],
  [["%-6.2f|%s", null, "a"], "null  |a"],
  [["%05d %x %s", undefined, null, "a"], "undefined null a"],
])("a missing value takes its placeholder in %j", (args, msg) => {
  const { last } = startJson();
  log.notice(...args);
  expect(last().msg).toBe(msg);
});

test.each([
  ["stdot", "stdout"],
  ["STD_OUT", "stdout"],
  ["sdterr", "stderr"],
  ["splt", "split"],
  ["./stdot", undefined],
  ["stdout.log", undefined],
  ["output", undefined],
])("the destination %j gets a warning that names %s", async (destination, meant) => {
  const entry = JSON.stringify(createRequire(import.meta.url).resolve("@emitlog/log-node"));
  const { stderr, code } = await run(`require(${entry})({ destination: "${destination}" })`, {
    cwd: tempFolder(),
  });
  expect([/Did you mean "(\w+)"/.exec(stderr)?.[1], code]).toEqual([meant, 0]);
});

test.each([
  [undefined, ["i info"], 0],
  ["", ["i info"], 0],
  ["debug", ["i info", "* debug"], 0],
  ["error", [], 0],
  ["loud", ["i info"], 1],
])("under defaultLevel, LOG_LEVEL=%j still decides", (LOG_LEVEL, expected, warnings) => {
  const { lines, reports } = start({ defaultLevel: "info", env: { LOG_LEVEL } });
  log.info("info");
  log.debug("debug");
  expect([lines, reports.length]).toEqual([expected, warnings]);
});
