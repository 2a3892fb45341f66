import log from "@emitlog/log";
import { capture } from "@emitlog/log/testing";
import { withContext } from "@emitlog/log-node/context";
import NodeLogWriter from "@emitlog/log-node/lib/writer";
import { lazy } from "@emitlog/log/values";
import { createSecretKey } from "node:crypto";
import { Agent, IncomingMessage, Server } from "node:http";
import { Socket } from "node:net";
import { parse } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { memory, start, startJson } from "./start.js";

const request = Object.assign(new IncomingMessage(new Socket()), {
  method: "GET",
  url: "http://u:SECRET@h/a?t=SECRET",
  headers: { cookie: "SECRET" },
});

const SUMMARIES = [
  ["[IncomingMessage: GET http://u:[redacted]@h/a]", request],
  ["postgres://u:[redacted]@db/x", new URL("postgres://u:SECRET@db/x")],
  ["amqp://u:[redacted]@mq/", parse("amqp://u:SECRET@mq/")],
  [
    "[Request: POST /a]",
    new Request("http://h/a?t=SECRET", { method: "POST", headers: { cookie: "SECRET" } }),
  ],
  ["[Response: 404]", new Response("SECRET", { status: 404, headers: { "set-cookie": "SECRET" } })],
  ["[Blob: text/plain 6 bytes]", new Blob(["SECRET"], { type: "text/plain" })],
  ["[Promise]", Promise.resolve("SECRET")],
  ["[ReadableStream]", new ReadableStream()],
  ["[AbortSignal: aborted]", AbortSignal.abort("SECRET")],
  ["[SecretKeyObject]", createSecretKey("SECRET")],
  ["[Agent]", new Agent({ passphrase: "SECRET" })],
  ["[Server]", new Server()],
  ["[Function: app]", Object.assign(function app() {}, { key: "SECRET" })],
];

describe.each([{}, { redact: ["pin"] }])("with %j", (options) => {
  test.each(SUMMARIES)("every format has %s", (summary, value) => {
    const outputs = ["text", "json", "pretty"].map((format) => ({ format, destination: memory() }));
    start({ ...options, outputs });
    const loop = { value };
    loop.loop = loop;
    const instance = new (class {
      held = new Map([["k", new Set([value])]]);
    })();
    for (const holder of [
      value,
      [value],
      loop,
      instance,
      { a: lazy(() => value) },
      new Error("e", { cause: value }),
    ]) {
      for (const format of [
        "%o",
        "%O",
        "%j",
        "m",
        ...(holder === value || holder === loop ? ["%s"] : []),
      ]) {
        log.notice(format, holder);
        for (const { destination } of outputs) {
          const text = destination.lines.splice(0).join("\n");
          expect(text).toContain(summary);
          expect(text).not.toContain("SECRET");
        }
      }
    }
  });
});

test("the values around a summary keep their look", () => {
  const { lines } = start();
  log.notice("in", { request: Promise.resolve(), n: 1n, map: new Map([[1, 2]]) });
  expect(lines).toEqual(["i in { request: [Promise], n: 1n, map: Map(1) { 1 => 2 } }"]);
});

test("a Buffer that does not fit is its size and its first bytes", () => {
  const [json, pretty] = [memory(), memory()];
  start({
    outputs: [
      { format: "json", destination: json },
      { format: "pretty", destination: pretty },
    ],
  });
  log.notice("m", { big: Buffer.alloc(5e6, 1), fits: Buffer.alloc(2e5, 2) });
  const big = `[Buffer: 5000000 bytes] ${"01 ".repeat(16)}[Truncated]`;
  const record = JSON.parse(json.lines[0]);
  expect([record.big, record.fits.data.length]).toEqual([big, 2e5]);
  expect(pretty.lines.map((line) => line.split("NOTICE  ")[1])).toEqual([
    `m big="${big}" fits="[Buffer: 200000 bytes] ${"02 ".repeat(16)}…"`,
  ]);
});

test("toJSON gets the key that JSON.stringify gives it", () => {
  const records = [];
  const json = memory();
  start({ outputs: [{ format: "json", destination: json }, (record) => records.push(record)] });
  const key = { toJSON: (name) => [typeof name, name] };
  const fields = { a: key, list: [key, { b: key }] };
  log.notice("%j", key, fields, { c: lazy(() => key) });
  const expected = JSON.parse(JSON.stringify({ ...fields, c: key }));
  expect(JSON.parse(json.lines[0])).toMatchObject({ msg: JSON.stringify(key), ...expected });
  expect(records[0].fields).toEqual(expected);
});

describe("serializers", () => {
  const serializers = { user: ({ id, pin }) => ({ id, pin }) };
  const user = { id: 1, pin: 2, email: "SECRET" };

  test.each(["text", "json", "pretty", ({ fields }) => JSON.stringify(fields)])(
    "apply to a field from anywhere, before redaction, in %s",
    (format) => {
      const { lines } = start({
        format,
        serializers,
        redact: ["pin"],
        fields: { user },
        history: 1,
      });
      log.notice("m", { user });
      log.notice({ user: lazy(() => user) }, "m");
      log.notice("m", { toJSON: () => ({ user }) });
      log.with({ user }).notice("m");
      withContext({ user }, () => (log.debug("kept"), log.error("m")));
      expect(lines.join().match(/redacted|SECRET/g)).toEqual(Array(6).fill("redacted"));
      expect(user.email).toBe("SECRET");
    },
  );

  test("one that throws gives [Unreadable], and none applies below the top", () => {
    const { last } = startJson({ serializers });
    log.info("m", { user: null, a: { user: 1 } });
    expect(last()).toMatchObject({ user: "[Unreadable]", a: { user: 1 } });
  });

  test("that for err has the record's error, however it came", () => {
    const { last } = startJson({ serializers: { err: ({ message }) => ({ message }) } });
    const error = new Error("e");
    for (const tokens of [
      ["m", error],
      [{ err: error }, "m"],
      ["%s", error],
    ]) {
      log.info(...tokens);
      expect(last().err).toEqual({ name: "Error", message: "e" });
    }
  });

  test("apply to a capture", () => {
    start({ serializers });
    const { records, restore } = capture();
    log.info("m", { user });
    restore();
    expect(records[0].fields).toEqual({ user: { id: 1, pin: 2 } });
  });
});

describe("an unknown option", () => {
  test.each([
    [{ redacts: ["pin"] }, '"redacts" is ignored. Did you mean "redact"?'],
    [{ redactPaths: [] }, 'Did you mean "redact"?'],
    [
      { outputs: [{ destinaton: "x" }] },
      '"outputs[0].destinaton" is ignored. Did you mean "destination"?',
    ],
  ])("%j gives one warning", (options, warning) => {
    expect(start(options).reports).toEqual([expect.stringContaining(warning)]);
  });

  test("of a subclass gives none", async () => {
    const { reports, writer } = start();
    await writer.close();
    const own = new (class extends NodeLogWriter {})({ prefix: "x" });
    onTestFinished(() => own.close());
    expect(reports).toEqual([]);
  });
});
